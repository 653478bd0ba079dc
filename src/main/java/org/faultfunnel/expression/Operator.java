package org.faultfunnel.expression;

import java.util.Arrays;
import java.util.Optional;
import org.hipparchus.special.Erf;

/** The operators and functions of the job file's expression language. */
public enum Operator {
  ADD("+", 2),
  SUBTRACT("-", 2),
  MULTIPLY("*", 2),
  DIVIDE("/", 2),
  POWER("^", 2),
  NEGATE("-", 1),
  SIN("sin", 1),
  COS("cos", 1),
  EXP("exp", 1),
  LOG("log", 1),
  SQRT("sqrt", 1),
  TANH("tanh", 1),
  ERF("erf", 1),
  ERFC("erfc", 1),
  ABS("abs", 1),
  MIN("min", 2),
  MAX("max", 2),
  SAT("sat", 2),
  STEP("step", 2),
  GUST("gust", 2);

  private final String symbol;
  private final int arity;

  Operator(String symbol, int arity) {
    this.symbol = symbol;
    this.arity = arity;
  }

  /** The function that users call by this name. */
  public static Optional<Operator> function(String name) {
    return Arrays.stream(values()).filter(o -> o.isFunction() && o.symbol.equals(name)).findFirst();
  }

  public String symbol() {
    return symbol;
  }

  public int arity() {
    return arity;
  }

  public boolean isFunction() {
    return Character.isLetter(symbol.charAt(0));
  }

  /** Whether the value depends on {@code t} although no argument names it. */
  public boolean readsTime() {
    return this == STEP || this == GUST;
  }

  /** The value at the arguments a and b and the time t; the same bits on every JVM. */
  double apply(double a, double b, double t) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> StrictMath.pow(a, b);
      case NEGATE -> -a;
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case EXP -> StrictMath.exp(a);
      case LOG -> StrictMath.log(a);
      case SQRT -> Math.sqrt(a);
      case TANH -> StrictMath.tanh(a);
      case ERF -> Double.isNaN(a) ? a : Erf.erf(a);
      case ERFC -> erfc(a);
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case SAT -> Math.max(-b, Math.min(b, a));
      case STEP -> erfc(b * (a - t)) / 2;
      case GUST -> t < a || t > a + b ? 0 : (1 - StrictMath.cos(2 * Math.PI * (t - a) / b)) / 2;
    };
  }

  private static double erfc(double z) {
    return Double.isNaN(z) ? z : Erf.erfc(z);
  }
}
