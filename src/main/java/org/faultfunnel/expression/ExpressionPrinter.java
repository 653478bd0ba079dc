package org.faultfunnel.expression;

import java.util.List;
import java.util.stream.Collectors;
import org.faultfunnel.text.Figures;

/** {@link Expression} to text that {@link ExpressionParser} turns into an equal tree. */
public final class ExpressionPrinter {
  /** How tightly the text of an expression holds together. */
  private enum Binding {
    SUM,
    PRODUCT,
    SIGNED,
    POWER,
    ATOM
  }

  private ExpressionPrinter() {}

  public static String print(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value() == Math.PI ? ExpressionParser.PI : Figures.exact(constant.value());
    }
    if (expression instanceof Expression.Name name) {
      return name.name();
    }
    if (expression instanceof Expression.Lookup lookup) {
      return applied(lookup.table().name(), lookup.arguments());
    }
    Expression.Call call = (Expression.Call) expression;
    String symbol = call.operator().symbol();
    Expression first = call.arguments().get(0);
    Expression last = call.arguments().get(call.arguments().size() - 1);
    return switch (binding(call)) {
      case SUM -> operand(first, Binding.SUM) + " " + symbol + " " + operand(last, Binding.PRODUCT);
      case PRODUCT -> operand(first, Binding.PRODUCT) + symbol + operand(last, Binding.SIGNED);
      case SIGNED ->
          first instanceof Expression.Constant constant && constant.value() != Math.PI
              ? "-(" + print(first) + ")" // Without them it would be read as one negative number.
              : "-" + operand(first, Binding.POWER);
      case POWER -> operand(first, Binding.ATOM) + symbol + operand(last, Binding.SIGNED);
      case ATOM -> applied(symbol, call.arguments());
    };
  }

  private static String applied(String function, List<Expression> arguments) {
    return arguments.stream()
        .map(ExpressionPrinter::print)
        .collect(Collectors.joining(", ", function + "(", ")"));
  }

  private static String operand(Expression expression, Binding needed) {
    String text = print(expression);
    return binding(expression).compareTo(needed) < 0 ? "(" + text + ")" : text;
  }

  private static Binding binding(Expression expression) {
    if (expression instanceof Expression.Call call) {
      return switch (call.operator()) {
        case ADD, SUBTRACT -> Binding.SUM;
        case MULTIPLY, DIVIDE -> Binding.PRODUCT;
        case NEGATE -> Binding.SIGNED;
        case POWER -> Binding.POWER;
        default -> Binding.ATOM;
      };
    }
    return expression instanceof Expression.Constant constant && isNegative(constant.value())
        ? Binding.SIGNED
        : Binding.ATOM;
  }

  private static boolean isNegative(double value) {
    return Math.copySign(1, value) < 0;
  }
}
