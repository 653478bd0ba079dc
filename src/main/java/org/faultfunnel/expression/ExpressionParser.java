package org.faultfunnel.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Text to {@link Expression}. Powers bind tightest and group to the right, so −x^2 is −(x^2).
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | function "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
public final class ExpressionParser {
  /** The greatest height of a tree, which keeps every recursion over it within the stack. */
  public static final int MAX_DEPTH = 200;

  static final String PI = "pi";

  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*");

  /** Only the product's own names have a dot, so that no name of a user can clash with them. */
  private static final Pattern QUALIFIED_NAME = Pattern.compile(NAME + "(\\." + NAME + ")?");

  private static final char END = 0;

  private record Tree(Expression expression, int height) {}

  private final String text;
  private final List<LookupTable> tables;
  private int position;
  private int nesting;

  private ExpressionParser(String text, List<LookupTable> tables) {
    this.tables = tables;
    // Word processors and PDF files turn a minus into U+2212 or an en dash.
    this.text = text.replace('−', '-').replace('–', '-');
  }

  /**
   * Parses the whole text. Which names exist is for the caller to check.
   *
   * @throws ExpressionSyntaxException if the text is not an expression
   */
  public static Expression parse(String text) {
    return parse(text, List.of());
  }

  /** The same, with these tables as further functions. */
  public static Expression parse(String text, List<LookupTable> tables) {
    ExpressionParser parser = new ExpressionParser(text, tables);
    Tree tree = parser.sum();
    parser.peek();
    if (parser.position < text.length()) {
      throw parser.expected("an operator (+ - * / ^)");
    }
    return tree.expression();
  }

  /** Whether the text has the form of a name: letters, digits and _, with no digit first. */
  public static boolean isName(String text) {
    return NAME.matcher(text).matches();
  }

  /** Whether the language itself gives this name a meaning. */
  public static boolean isBuiltIn(String name) {
    return name.equals(Expression.TIME) || name.equals(PI) || isReservedFunction(name);
  }

  private static boolean isReservedFunction(String name) {
    return Operator.function(name).filter(Operator::isReserved).isPresent();
  }

  private Tree sum() {
    Tree tree = product();
    while (peek() == '+' || peek() == '-') {
      Operator operator = text.charAt(position++) == '+' ? Operator.ADD : Operator.SUBTRACT;
      tree = call(operator, List.of(tree, product()));
    }
    return tree;
  }

  private Tree product() {
    Tree tree = signed();
    while (peek() == '*' || peek() == '/') {
      if (text.startsWith("**", position)) {
        throw new ExpressionSyntaxException("a power is written with ^, not **", position);
      }
      Operator operator = text.charAt(position++) == '*' ? Operator.MULTIPLY : Operator.DIVIDE;
      tree = call(operator, List.of(tree, signed()));
    }
    return tree;
  }

  private Tree signed() {
    // A level of the tree may come with a pair of parentheses of its own.
    if (++nesting > 2 * MAX_DEPTH) {
      throw tooDeep();
    }
    Tree tree = accept('+') ? signed() : accept('-') ? negated() : power();
    nesting--;
    return tree;
  }

  /** A minus directly before a number belongs to the number. */
  private Tree negated() {
    boolean startsWithNumber = Character.isDigit(peek()) || peek() == '.';
    Tree operand = signed();
    return startsWithNumber && operand.expression() instanceof Expression.Constant constant
        ? new Tree(Expression.of(-constant.value()), 1)
        : call(Operator.NEGATE, List.of(operand));
  }

  private Tree power() {
    Tree base = atom();
    return accept('^') ? call(Operator.POWER, List.of(base, signed())) : base;
  }

  private Tree atom() {
    if (accept('(')) {
      Tree inner = sum();
      close();
      return inner;
    }
    int start = position;
    if (accept(NUMBER)) {
      double value = Double.parseDouble(text.substring(start, position));
      if (Double.isInfinite(value)) {
        throw new ExpressionSyntaxException("the number exceeds the largest, 1.8e308", start);
      }
      return new Tree(Expression.of(value), 1);
    }
    if (!accept(QUALIFIED_NAME)) {
      throw expected("a number, a name or (");
    }
    String name = text.substring(start, position);
    if (accept('(')) {
      return function(name, start);
    }
    if (isReservedFunction(name)) {
      throw new ExpressionSyntaxException(name + " is a function; write " + name + "(...)", start);
    }
    return new Tree(name.equals(PI) ? Expression.of(Math.PI) : new Expression.Name(name), 1);
  }

  private Tree function(String name, int start) {
    Optional<LookupTable> table =
        tables.stream().filter(each -> each.name().equals(name)).findFirst();
    if (table.isPresent()) {
      return tree(
          arguments(name, table.get().arity(), start),
          arguments -> new Expression.Lookup(table.get(), arguments));
    }
    Operator function = Operator.function(name).orElseThrow(() -> unknownFunction(name, start));
    return call(function, arguments(name, function.arity(), start));
  }

  private List<Tree> arguments(String function, int arity, int start) {
    List<Tree> arguments = new ArrayList<>();
    do {
      arguments.add(sum());
    } while (accept(','));
    close();
    if (arguments.size() != arity) {
      String wanted = arity == 1 ? "1 argument" : arity + " arguments";
      throw new ExpressionSyntaxException(
          function + " takes " + wanted + ", not " + arguments.size(), start);
    }
    return arguments;
  }

  private Tree call(Operator operator, List<Tree> operands) {
    return tree(operands, arguments -> new Expression.Call(operator, arguments));
  }

  private Tree tree(List<Tree> arguments, Function<List<Expression>, Expression> root) {
    int height = 1 + arguments.stream().mapToInt(Tree::height).max().orElseThrow();
    if (height > MAX_DEPTH) {
      throw tooDeep();
    }
    return new Tree(root.apply(arguments.stream().map(Tree::expression).toList()), height);
  }

  private void close() {
    if (!accept(')')) {
      throw expected("an operator or )");
    }
  }

  private boolean accept(char symbol) {
    boolean found = peek() == symbol;
    position += found ? 1 : 0;
    return found;
  }

  private boolean accept(Pattern token) {
    Matcher matcher = token.matcher(text).region(position, text.length());
    boolean found = matcher.lookingAt();
    position = found ? matcher.end() : position;
    return found;
  }

  /** Moves to the next character that is not a space, and returns it. */
  private char peek() {
    for (; position < text.length(); position++) {
      char next = text.charAt(position);
      if (!Character.isWhitespace(next) && !Character.isSpaceChar(next)) {
        return next;
      }
    }
    return END;
  }

  private ExpressionSyntaxException expected(String what) {
    String found =
        position == text.length()
            ? "the end"
            : "'" + Character.toString(text.codePointAt(position)) + "'";
    return new ExpressionSyntaxException("expected " + what + " but found " + found, position);
  }

  private ExpressionSyntaxException tooDeep() {
    return new ExpressionSyntaxException(
        "more than " + MAX_DEPTH + " operations are nested or chained", position);
  }

  private ExpressionSyntaxException unknownFunction(String name, int start) {
    List<String> functions =
        Stream.concat(
                Arrays.stream(Operator.values()).filter(Operator::isFunction).map(Operator::symbol),
                tables.stream().map(LookupTable::name))
            .toList();
    return new ExpressionSyntaxException(
        "unknown function '%s'; the functions are %s".formatted(name, String.join(", ", functions)),
        start);
  }
}
