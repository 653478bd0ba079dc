package org.faultfunnel.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;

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
      return constant.value() == Math.PI ? ExpressionParser.PI : number(constant.value());
    }
    if (expression instanceof Expression.Name name) {
      return name.name();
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
      case ATOM ->
          call.arguments().stream()
              .map(ExpressionPrinter::print)
              .collect(Collectors.joining(", ", symbol + "(", ")"));
    };
  }

  /**
   * A number in few digits that read back as the same bits. Unlike {@link Double#toString}, the
   * text is the same on every JDK, and YAML 1.1 takes a finite one for a number too.
   */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    String sign = isNegative(value) ? "-" : "";
    BigDecimal exact = new BigDecimal(Math.abs(value));
    BigDecimal rounded = BigDecimal.ZERO;
    for (int digits = 1; Double.parseDouble(rounded.toString()) != Math.abs(value); digits++) {
      rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (-7 < exponent && exponent < 15) {
      return sign + rounded.toPlainString();
    }
    BigDecimal mantissa = rounded.scaleByPowerOfTen(-exponent);
    return sign
        + mantissa.setScale(Math.max(1, mantissa.scale())).toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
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
