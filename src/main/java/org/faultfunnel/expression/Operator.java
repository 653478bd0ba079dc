package org.faultfunnel.expression;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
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
  TAN("tan", 1),
  ASIN("asin", 1),
  ACOS("acos", 1),
  ATAN("atan", 1),
  ATAN2("atan2", 2),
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

  /**
   * Whether a job may not use the word as a name. Jobs of format 1 could use those of the later
   * functions.
   */
  boolean isReserved() {
    return !Set.of(TAN, ASIN, ACOS, ATAN, ATAN2).contains(this);
  }

  /** Whether the value depends on {@code t} although no argument names it. */
  public boolean readsTime() {
    return this == STEP || this == GUST;
  }

  /** The value at the arguments a and b and the time t; the same bits on every JVM. */
  public double apply(double a, double b, double t) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> StrictMath.pow(a, b);
      case NEGATE -> -a;
      case SIN -> StrictMath.sin(a);
      case COS -> StrictMath.cos(a);
      case TAN -> StrictMath.tan(a);
      case ASIN -> StrictMath.asin(a);
      case ACOS -> StrictMath.acos(a);
      case ATAN -> StrictMath.atan(a);
      // Adding 0 turns −0 into 0, since no expression is meant to tell them apart.
      case ATAN2 -> StrictMath.atan2(a + 0.0, b + 0.0);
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
