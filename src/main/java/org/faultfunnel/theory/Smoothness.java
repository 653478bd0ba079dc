package org.faultfunnel.theory;

import java.util.List;
import java.util.function.Function;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.expression.Operator;

/**
 * What an expression's form proves about it as a function of time.
 *
 * @param order how many time derivatives are bounded, the last of which may jump; −1 if the value
 *     is not even known to be continuous
 */
record Smoothness(Interval range, int order) {
  static final int SMOOTH = Integer.MAX_VALUE;

  /** A state or a command. */
  static final Smoothness SIGNAL = new Smoothness(Interval.ALL, 0);

  static Smoothness constant(double value) {
    return Double.isFinite(value)
        ? new Smoothness(Interval.point(value), SMOOTH)
        : new Smoothness(Interval.ALL, -1);
  }

  static Smoothness of(Expression expression, Function<String, Smoothness> names) {
    if (expression instanceof Expression.Call call) {
      List<Expression> arguments = call.arguments();
      Smoothness a = of(arguments.get(0), names);
      Smoothness b = arguments.size() > 1 ? of(arguments.get(1), names) : a;
      Interval range = Interval.apply(call.operator(), a.range, b.range);
      return new Smoothness(
          range, Math.min(Math.min(a.order, b.order), orderOf(call.operator(), a, b, range)));
    }
    if (expression instanceof Expression.Lookup lookup) {
      List<Smoothness> arguments =
          lookup.arguments().stream().map(each -> of(each, names)).toList();
      // Its slope jumps at each breakpoint.
      return arguments.stream().allMatch(Smoothness::isConstant)
          ? constant(
              lookup
                  .table()
                  .at(
                      arguments.get(0).range.low(),
                      arguments.get(arguments.size() - 1).range.low()))
          : new Smoothness(
              lookup.table().range(),
              arguments.stream().mapToInt(Smoothness::order).reduce(1, Math::min));
    }
    return expression instanceof Expression.Name name
        ? names.apply(name.name())
        : constant(((Expression.Constant) expression).value());
  }

  /** Whether the value and this many derivatives are bounded. */
  boolean isBounded(int derivatives) {
    return order >= derivatives && range.isFinite();
  }

  /** The most bounded derivatives that the operator itself allows. */
  private static int orderOf(Operator operator, Smoothness a, Smoothness b, Interval result) {
    boolean constants = a.isConstant() && b.isConstant();
    return switch (operator) {
      case ADD, SUBTRACT, NEGATE, SIN, COS, TANH, ERF, ERFC, ATAN -> SMOOTH;
      case TAN -> result.isFinite() ? SMOOTH : -1;
      case ASIN, ACOS ->
          result.isFinite()
              ? smoothIf(constants || (a.range.low() > -1 && a.range.high() < 1))
              : -1;
      case ATAN2 -> constants || b.range.low() > 0 || !a.range.holdsZero() ? SMOOTH : -1;
      case MULTIPLY -> smoothIf(productRuleIsBounded(a, b));
      case DIVIDE -> b.range.holdsZero() ? -1 : smoothIf(b.isConstant() || a.range.isFinite());
      case POWER -> orderOfPower(a, b, result);
      case SQRT -> orderOfPower(a, constant(0.5), result);
      case EXP -> smoothIf(Double.isFinite(result.high()));
      case LOG -> a.range.low() > 0 ? SMOOTH : -1;
      case ABS -> orderOfKink(a.range, Interval.point(0));
      case MIN, MAX -> orderOfKink(a.range, b.range);
      case SAT ->
          Math.min(
              orderOfKink(a.range, b.range),
              orderOfKink(
                  Interval.apply(Operator.MIN, a.range, b.range),
                  Interval.apply(Operator.NEGATE, b.range, b.range)));
      case STEP -> smoothIf(constants);
      case GUST -> b.range.low() > 0 ? Math.min(smoothIf(constants), 2) : -1;
    };
  }

  private static int orderOfPower(Smoothness base, Smoothness exponent, Interval result) {
    double power = exponent.range.low();
    double least = base.range.low();
    if (exponent.isConstant() && power > 0 && (power % 1 == 0 || least >= 0)) {
      return smoothIf(base.range.isFinite() && (power % 1 == 0 || least > 0));
    }
    // Any other power is exp(exponent · log(base)).
    return least > 0
        ? smoothIf(productRuleIsBounded(base, exponent) && Double.isFinite(result.high()))
        : -1;
  }

  /** The first derivative may jump where the two cross. */
  private static int orderOfKink(Interval a, Interval b) {
    return a.high() <= b.low() || b.high() <= a.low() ? SMOOTH : 1;
  }

  private static boolean productRuleIsBounded(Smoothness a, Smoothness b) {
    return a.isConstant() || b.isConstant() || (a.range.isFinite() && b.range.isFinite());
  }

  /** Otherwise continuous, but with derivatives that may grow. */
  private static int smoothIf(boolean derivativesAreBounded) {
    return derivativesAreBounded ? SMOOTH : 0;
  }

  private boolean isConstant() {
    return range.isPoint() && order == SMOOTH;
  }
}
