package org.faultfunnel.reference.formula;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.expression.Operator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.special.Erf;

/**
 * An expression with a run's parameters put in, whose value carries as many time derivatives as t
 * and the signals do.
 */
@FunctionalInterface
public interface Series {
  DerivativeStructure at(DerivativeStructure t, DerivativeStructure[] signals);

  static Series constant(double value) {
    return (t, s) -> t.newInstance(value);
  }

  /** An operator of one argument ignores b. */
  static Series of(Operator operator, Series a, Series b) {
    return switch (operator) {
      case ADD -> a.with(b, DerivativeStructure::add);
      case SUBTRACT -> a.with(b, DerivativeStructure::subtract);
      case MULTIPLY -> a.with(b, DerivativeStructure::multiply);
      case DIVIDE -> a.with(b, DerivativeStructure::divide);
      case POWER -> a.with(b, DerivativeStructure::pow);
      case NEGATE -> a.then(DerivativeStructure::negate);
      case SIN -> a.then(DerivativeStructure::sin);
      case COS -> a.then(DerivativeStructure::cos);
      case TAN -> a.then(DerivativeStructure::tan);
      case ASIN -> a.then(DerivativeStructure::asin);
      case ACOS -> a.then(DerivativeStructure::acos);
      case ATAN -> a.then(DerivativeStructure::atan);
      case ATAN2 -> a.with(b, (y, x) -> y.atan2(x));
      case EXP -> a.then(DerivativeStructure::exp);
      case LOG -> a.then(DerivativeStructure::log);
      case SQRT -> a.then(DerivativeStructure::sqrt);
      case TANH -> a.then(DerivativeStructure::tanh);
      case ERF -> a.then(z -> errorFunction(z, ErrorFunction.of(z.getValue()), 1));
      case ERFC -> a.then(z -> errorFunction(z, erfc(z.getValue()), -1));
      case ABS -> a.then(DerivativeStructure::abs);
      case MIN -> a.with(b, Series::min);
      case MAX -> a.with(b, Series::max);
      case SAT -> a.with(b, (x, level) -> max(level.negate(), min(x, level)));
      case STEP -> (t, s) -> step(t.subtract(a.at(t, s)).multiply(b.at(t, s)));
      case GUST -> (t, s) -> gust(t.subtract(a.at(t, s)).divide(b.at(t, s)));
    };
  }

  /**
   * As the sum of the values at the corners of a cell, each with its weight. A table of one
   * argument ignores b.
   */
  static Series of(LookupTable table, Series a, Series b) {
    return a.with(
        b,
        (first, second) -> {
          int row = table.place(0, first.getValue()).index();
          DerivativeStructure down = share(table.breakpoints().get(0), row, first);
          int column = table.arity() == 1 ? 0 : table.place(1, second.getValue()).index();
          DerivativeStructure across =
              table.arity() == 1
                  ? first.newInstance(0)
                  : share(table.breakpoints().get(1), column, second);
          DerivativeStructure sum = first.newInstance(0);
          for (int i = 0; i < 2; i++) {
            for (int j = 0; j < table.arity(); j++) {
              DerivativeStructure weight =
                  (i == 0 ? down.negate().add(1) : down)
                      .multiply(j == 0 ? across.negate().add(1) : across);
              sum =
                  sum.add(
                      weight.multiply(
                          table.values().get((row + i) * table.columns() + column + j)));
            }
          }
          return sum;
        });
  }

  private static DerivativeStructure share(
      List<Double> breakpoints, int index, DerivativeStructure x) {
    DerivativeStructure share =
        x.subtract(breakpoints.get(index))
            .divide(breakpoints.get(index + 1) - breakpoints.get(index));
    return max(min(share, x.newInstance(1)), x.newInstance(0));
  }

  private Series then(UnaryOperator<DerivativeStructure> function) {
    return (t, s) -> function.apply(at(t, s));
  }

  private Series with(Series other, BinaryOperator<DerivativeStructure> function) {
    return (t, s) -> function.apply(at(t, s), other.at(t, s));
  }

  /** Whole powers are smooth through zero and defined below it. */
  default Series power(double exponent) {
    int whole = (int) exponent;
    return then(x -> whole == exponent ? x.pow(whole) : x.pow(exponent));
  }

  private static DerivativeStructure min(DerivativeStructure a, DerivativeStructure b) {
    return a.getValue() <= b.getValue() || a.isNaN() ? a : b;
  }

  private static DerivativeStructure max(DerivativeStructure a, DerivativeStructure b) {
    return a.getValue() >= b.getValue() || a.isNaN() ? a : b;
  }

  static DerivativeStructure step(DerivativeStructure z) {
    return errorFunction(z, 1 + ErrorFunction.of(z.getValue()), 1).multiply(0.5);
  }

  private static DerivativeStructure gust(DerivativeStructure phase) {
    return phase.getValue() < 0 || phase.getValue() > 1
        ? phase.newInstance(0)
        : phase.multiply(2 * Math.PI).cos().subtract(1).multiply(-0.5);
  }

  private static double erfc(double z) {
    return Double.isNaN(z) ? z : Erf.erfc(z);
  }

  /** A constant + sign·erf(z), given its value. */
  private static DerivativeStructure errorFunction(DerivativeStructure z, double value, int sign) {
    return z.compose(ErrorFunction.derivatives(z.getValue(), value, sign, z.getOrder()));
  }
}
