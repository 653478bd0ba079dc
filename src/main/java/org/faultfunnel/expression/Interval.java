package org.faultfunnel.expression;

import java.util.List;
import java.util.function.Function;

/**
 * Interval arithmetic: the values that an expression can take, given those of its names. The ends
 * are not rounded outwards. It cannot see terms cancel, so x − x is wider than 0.
 */
public record Interval(double low, double high) {
  public static final Interval ALL =
      new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** From one value to the other, in either order. A NaN leaves everything open. */
  public static Interval spanning(double first, double second) {
    return Double.isNaN(first) || Double.isNaN(second)
        ? ALL
        : new Interval(Math.min(first, second), Math.max(first, second));
  }

  public static Interval point(double value) {
    return spanning(value, value);
  }

  public static Interval of(Expression expression, Function<String, Interval> names) {
    if (expression instanceof Expression.Call call) {
      List<Interval> arguments = call.arguments().stream().map(each -> of(each, names)).toList();
      return apply(call.operator(), arguments.get(0), arguments.get(arguments.size() - 1));
    }
    if (expression instanceof Expression.Lookup lookup) {
      return lookup.table().range();
    }
    return expression instanceof Expression.Name name
        ? names.apply(name.name())
        : point(((Expression.Constant) expression).value());
  }

  /** An operator with one argument ignores b. */
  public static Interval apply(Operator operator, Interval a, Interval b) {
    return switch (operator) {
      case NEGATE, EXP, LOG, SQRT, TANH, ERF, ERFC, ASIN, ACOS, ATAN -> a.ends(operator);
      case TAN -> a.isPoint() || a.abs().high < Math.PI / 2 ? a.ends(operator) : ALL;
      case ATAN2 ->
          b.low > 0 || (a.isPoint() && b.isPoint())
              ? corners(operator, a, b, Double.NaN)
              : new Interval(-Math.PI, Math.PI);
      case ADD, SUBTRACT, MIN, MAX -> corners(operator, a, b, Double.NaN);
      case MULTIPLY -> corners(operator, a, b, 0);
      case DIVIDE -> b.holdsZero() ? ALL : corners(operator, a, b, 0);
      case POWER -> power(a, b);
      case SIN, COS -> a.isPoint() ? a.ends(operator) : new Interval(-1, 1);
      case ABS -> a.abs();
      case SAT -> apply(Operator.MAX, apply(Operator.MIN, a, b), b.ends(Operator.NEGATE));
      case STEP, GUST -> new Interval(0, 1);
    };
  }

  public boolean isPoint() {
    return low == high;
  }

  public boolean isFinite() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  public boolean holdsZero() {
    return low <= 0 && high >= 0;
  }

  private Interval abs() {
    return holdsZero() ? new Interval(0, Math.max(-low, high)) : ends(Operator.ABS);
  }

  private static Interval power(Interval base, Interval exponent) {
    boolean isPositiveNumber = exponent.isPoint() && exponent.low > 0;
    if (base.low > 0 || (isPositiveNumber && (base.low == 0 || exponent.low % 2 == 1))) {
      return corners(Operator.POWER, base, exponent, 1);
    }
    return isPositiveNumber && exponent.low % 2 == 0
        ? corners(Operator.POWER, base.abs(), exponent, 1)
        : ALL;
  }

  /** For a function that is monotone on this interval. */
  private Interval ends(Operator function) {
    return spanning(function.apply(low, 0, 0), function.apply(high, 0, 0));
  }

  /**
   * For an operator that is monotone in each argument.
   *
   * @param indeterminate stands for a corner such as 0 · ∞, whose other limits the other corners
   *     give
   */
  private static Interval corners(Operator operator, Interval a, Interval b, double indeterminate) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      double value =
          operator.apply(corner < 2 ? a.low : a.high, corner % 2 == 0 ? b.low : b.high, 0);
      least = Math.min(least, Double.isNaN(value) ? indeterminate : value);
      most = Math.max(most, Double.isNaN(value) ? indeterminate : value);
    }
    return spanning(least, most);
  }
}
