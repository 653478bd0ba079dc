package org.faultfunnel.guarantee;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.faultfunnel.expression.Expression;
import org.hipparchus.special.Erf;

/**
 * What an expression's structure proves about it: interval arithmetic, with a count of derivatives.
 *
 * @param order how many time derivatives are bounded, the last of which may jump; −1 if the value
 *     is not even known to be continuous
 */
record Envelope(double low, double high, int order) {
  static final int SMOOTH = Integer.MAX_VALUE;

  /** A state or a command. */
  static final Envelope SIGNAL =
      new Envelope(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

  private static final Envelope UNKNOWN = new Envelope(SIGNAL.low, SIGNAL.high, -1);

  static Envelope constant(double value) {
    return Double.isFinite(value) ? new Envelope(value, value, SMOOTH) : UNKNOWN;
  }

  static Envelope of(Expression expression, Function<String, Envelope> names) {
    if (expression instanceof Expression.Constant constant) {
      return constant(constant.value());
    }
    if (expression instanceof Expression.Name name) {
      return names.apply(name.name());
    }
    Expression.Call call = (Expression.Call) expression;
    List<Expression> arguments = call.arguments();
    Envelope a = of(arguments.get(0), names);
    Envelope b = arguments.size() > 1 ? of(arguments.get(1), names) : a;
    int both = Math.min(a.order, b.order);
    int shaped = a.isConstant() && b.isConstant() ? SMOOTH : Math.min(both, 0);
    return switch (call.operator()) {
      case ADD -> new Envelope(a.low + b.low, a.high + b.high, both);
      case SUBTRACT -> new Envelope(a.low - b.high, a.high - b.low, both);
      case MULTIPLY -> a.times(b);
      case DIVIDE -> a.times(b.reciprocal());
      case POWER -> a.power(b);
      case NEGATE -> a.negated();
      case SIN -> a.isConstant() ? a.map(StrictMath::sin) : new Envelope(-1, 1, both);
      case COS -> a.isConstant() ? a.map(StrictMath::cos) : new Envelope(-1, 1, both);
      case EXP -> a.exp();
      case LOG -> a.log();
      case SQRT -> a.power(constant(0.5));
      case TANH -> a.map(StrictMath::tanh);
      case ERF -> a.map(Erf::erf);
      case ERFC -> a.map(Erf::erfc);
      case ABS -> a.abs();
      case MIN -> a.min(b);
      case MAX -> a.max(b);
      case SAT -> a.min(b).max(b.negated());
      case STEP -> new Envelope(0, 1, shaped);
      case GUST -> new Envelope(0, 1, b.low > 0 ? Math.min(shaped, 2) : -1);
    };
  }

  /** Whether the value and this many derivatives are bounded. */
  boolean isBounded(int derivatives) {
    return order >= derivatives && Double.isFinite(low) && Double.isFinite(high);
  }

  private boolean isConstant() {
    return low == high && order == SMOOTH;
  }

  private Envelope negated() {
    return new Envelope(-high, -low, order);
  }

  private Envelope times(Envelope other) {
    double first = product(low, other.low);
    double second = product(low, other.high);
    double third = product(high, other.low);
    double fourth = product(high, other.high);
    boolean tame = isConstant() || other.isConstant() || (isBounded(0) && other.isBounded(0));
    return new Envelope(
            Math.min(Math.min(first, second), Math.min(third, fourth)),
            Math.max(Math.max(first, second), Math.max(third, fourth)),
            Math.min(order, other.order))
        .atMost(tame ? SMOOTH : 0);
  }

  private static double product(double first, double second) {
    return first == 0 || second == 0 ? 0 : first * second;
  }

  private Envelope reciprocal() {
    return low > 0 || high < 0 ? map(value -> 1 / value) : UNKNOWN;
  }

  private Envelope exp() {
    return map(StrictMath::exp).atMost(Double.isFinite(high) ? SMOOTH : 0);
  }

  private Envelope log() {
    return low > 0 ? map(StrictMath::log) : UNKNOWN;
  }

  private Envelope power(Envelope exponent) {
    if (exponent.isConstant() && exponent.low > 0) {
      double power = exponent.low;
      boolean whole = power == Math.rint(power);
      if (whole || low >= 0) {
        Envelope range = (power % 2 == 0 ? abs() : this).map(base -> StrictMath.pow(base, power));
        boolean tame = isBounded(0) && (whole || low > 0);
        return new Envelope(range.low, range.high, order).atMost(tame ? SMOOTH : 0);
      }
    }
    return log().times(exponent).exp();
  }

  private Envelope abs() {
    if (low >= 0 || high <= 0) {
      return map(Math::abs);
    }
    return new Envelope(0, Math.max(-low, high), order).atMost(1);
  }

  private Envelope min(Envelope other) {
    boolean apart = high <= other.low || other.high <= low;
    return new Envelope(
            Math.min(low, other.low), Math.min(high, other.high), Math.min(order, other.order))
        .atMost(apart ? SMOOTH : 1);
  }

  private Envelope max(Envelope other) {
    return negated().min(other.negated()).negated();
  }

  /** Through a function that is monotone on this range. */
  private Envelope map(DoubleUnaryOperator function) {
    double first = function.applyAsDouble(low);
    double second = function.applyAsDouble(high);
    return new Envelope(Math.min(first, second), Math.max(first, second), order);
  }

  private Envelope atMost(int limit) {
    return new Envelope(low, high, Math.min(order, limit));
  }
}
