package org.faultfunnel.job.yaml;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionParser;
import org.faultfunnel.expression.ExpressionSyntaxException;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.NumberCells;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.text.Keyed;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/**
 * A node of a YAML file that knows where it stands, so that any refusal can say so.
 *
 * @param path the keys that lead here, such as {@code faults[2].time}; items count from 1
 */
public record YamlValue(String location, int line, String path, Node node) {
  private static final int LONGEST_QUOTE = 80;
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?\\.?(nan|inf|infinity)");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?[\\d.]+(,\\d+)+");
  private static final Pattern THOUSANDS_POINT = Pattern.compile("\\d{1,3}\\.\\d{3}");

  /** The file, the line and the keys, with which a refusal starts. An option has no lines. */
  public String position() {
    return location
        + (location.startsWith("--") ? "" : ":" + line)
        + (path.isEmpty() ? "" : ": " + path);
  }

  public BadInputException refuse(String problem) {
    return new BadInputException(position() + ": " + problem);
  }

  @FormatMethod
  public BadInputException refuse(String format, @Nullable Object... arguments) {
    return refuse(format.formatted(arguments));
  }

  /** Reads what this value names, and puts this position before any refusal of that. */
  public <T> T reading(Supplier<T> reader) {
    return reading(reader, "");
  }

  /** As {@link #reading(Supplier)}, with a remedy after the refusal. */
  public <T> T reading(Supplier<T> reader, String remedy) {
    try {
      return reader.get();
    } catch (BadInputException e) {
      throw refuse(e.getMessage() + remedy);
    }
  }

  /** A refusal of this value, given what should stand in its place. */
  public BadInputException expected(String what) {
    return refuse("expected " + what + ", but found " + this + ".");
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  /** Whether nothing, or null, follows the key. */
  public boolean isEmpty() {
    return node.getTag().equals(Tag.NULL);
  }

  /** The text as written, unless this is a list or a mapping. */
  public Optional<String> scalar() {
    return node instanceof ScalarNode scalar ? Optional.of(scalar.getValue()) : Optional.empty();
  }

  public String text(String what) {
    return scalar().filter(text -> !isEmpty()).orElseThrow(() -> expected(what));
  }

  /** The items of a list. A key with nothing after it has none. */
  public List<YamlValue> items(String what) {
    if (node instanceof SequenceNode sequence) {
      List<Node> items = sequence.getValue();
      return IntStream.range(0, items.size())
          .mapToObj(i -> child(path + "[" + (i + 1) + "]", items.get(i), items.get(i)))
          .toList();
    }
    if (isEmpty()) {
      return List.of();
    }
    throw expected(what);
  }

  /** The items of a list, or else this value alone. */
  public List<YamlValue> oneOrMore(String what) {
    List<YamlValue> items = isList() ? items(what) : List.of(this);
    if (items.isEmpty()) {
      throw expected(what);
    }
    return items;
  }

  /** The constant with this value as its key. */
  public <T extends Keyed> T choice(String kind, T[] options) {
    List<String> keys = Stream.of(options).map(Keyed::key).toList();
    return options[keys.indexOf(choice(kind, keys))];
  }

  public String choice(String kind, List<String> options) {
    String written = text("one of " + String.join(", ", options));
    String text = options.contains(written) ? written : NumberCells.plain(written);
    if (!options.contains(text)) {
      throw refuse(Suggestions.unknown(kind, written, options));
    }
    return text;
  }

  /** The place of each item among the options. None may be chosen twice. */
  public static List<Integer> indices(List<YamlValue> items, String kind, List<String> options) {
    List<Integer> chosen = new ArrayList<>();
    for (YamlValue item : items) {
      int index = options.indexOf(item.choice(kind, options));
      if (chosen.contains(index)) {
        throw item.refuse(item + " is listed twice; keep one.");
      }
      chosen.add(index);
    }
    return chosen;
  }

  /** The expression as written. Its names are not checked. */
  public Expression expression() {
    return expression(List.of());
  }

  /** The same, where these tables may be used. */
  public Expression expression(List<LookupTable> tables) {
    String text = text("a number or an expression");
    if (NOT_FINITE.matcher(text).matches()) {
      throw expected("a finite number");
    }
    if (DECIMAL_COMMA.matcher(text).matches()) {
      throw expected("a number with a decimal point and no commas");
    }
    try {
      return ExpressionParser.parse(text, tables);
    } catch (ExpressionSyntaxException e) {
      boolean mayBeSplit = e.position() == text.length() && text.contains("(");
      String hint =
          mayBeSplit ? " Inside [ ] or { }, an expression with a comma needs quotes." : "";
      throw refuse("in %s at character %s: %s.%s", this, e.position() + 1, e.getMessage(), hint);
    }
  }

  /** A finite number, which may be written as an expression without names, such as pi/6. */
  public double number() {
    text("a number");
    Expression expression = expression();
    if (!expression.names().isEmpty()) {
      throw expected("a number (names and parameters cannot be used here)");
    }
    double number = expression.evaluate(name -> Double.NaN);
    if (!Double.isFinite(number)) {
      throw expected("a finite number");
    }
    return number;
  }

  public double number(NumberRange range) {
    double number = number();
    if (!range.contains(number)) {
      throw expected("a number " + range);
    }
    return number;
  }

  /** Read exactly, since a double cannot hold every seed. 1e6 and 1_000_000 are whole numbers. */
  public long wholeNumber(long least) {
    String what = "a whole number from " + least + " to " + Long.MAX_VALUE;
    String text = NumberCells.plain(text(what)).replace("_", "");
    if (THOUSANDS_POINT.matcher(text).matches()) {
      throw expected("a whole number without a point, which could mark decimals or thousands");
    }
    long number;
    try {
      number = new BigDecimal(text).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw expected(what);
    }
    if (number < least) {
      throw expected(what);
    }
    return number;
  }

  /** [low, high] with low below high. Either end may be left open by YAML's infinity. */
  public double[] interval() {
    List<YamlValue> ends = items("[low, high]");
    if (ends.size() != 2) {
      throw expected("[low, high]");
    }
    double low = ends.get(0).spells("-\\.?inf") ? Double.NEGATIVE_INFINITY : ends.get(0).number();
    double high =
        ends.get(1).spells("\\+?\\.?inf") ? Double.POSITIVE_INFINITY : ends.get(1).number();
    if (low >= high) {
      throw expected("[low, high] with low below high");
    }
    return new double[] {low, high};
  }

  /** A value within this one, which is reported at the line of {@code start}. */
  YamlValue child(String childPath, Node child, Node start) {
    String source = start.getStartMark().map(Mark::getName).orElse(location);
    return new YamlValue(source, YamlFile.line(start.getStartMark()), childPath, child);
  }

  /** Every plain value within it, without the keys, in the order written. */
  public Stream<String> texts() {
    return texts(node);
  }

  private static Stream<String> texts(Node node) {
    if (node instanceof MappingNode mapping) {
      return mapping.getValue().stream().flatMap(entry -> texts(entry.getValueNode()));
    }
    return node instanceof SequenceNode list
        ? list.getValue().stream().flatMap(YamlValue::texts)
        : Stream.of(((ScalarNode) node).getValue());
  }

  /** On one line and in full, without quotes. */
  public String inline() {
    if (isMapping()) {
      return new YamlSection(this)
          .entries().entrySet().stream()
              .map(entry -> entry.getKey() + ": " + entry.getValue().inline())
              .collect(Collectors.joining(", ", "{", "}"));
    }
    return scalar()
        .orElseGet(
            () ->
                items("a list").stream()
                    .map(YamlValue::inline)
                    .collect(Collectors.joining(", ", "[", "]")));
  }

  /** The value as messages quote it. */
  @Override
  public String toString() {
    if (node instanceof ScalarNode scalar) {
      return isEmpty() ? "nothing" : "'" + shorten(scalar.getValue()) + "'";
    }
    if (node instanceof SequenceNode sequence) {
      return shorten(
          sequence.getValue().stream()
              .map(item -> item instanceof ScalarNode scalar ? scalar.getValue() : "...")
              .collect(Collectors.joining(", ", "[", "]")));
    }
    return "a mapping";
  }

  public static String shorten(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  /** Names as messages list them, cut short if there are many. */
  public static String listed(List<String> names) {
    return shorten(String.join(", ", names));
  }

  private boolean spells(String pattern) {
    return NumberCells.plain(text("a number")).matches("(?i)" + pattern);
  }
}
