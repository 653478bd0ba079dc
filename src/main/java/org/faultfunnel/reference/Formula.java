package org.faultfunnel.reference;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.faultfunnel.expression.Expression;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.special.Erf;

/**
 * An expression with a run's parameters put in. Its value carries as many derivatives as t does.
 */
@FunctionalInterface
interface Formula {
  /** Makes numbers without derivatives. */
  DSFactory PLAIN = new DSFactory(1, 0);

  DerivativeStructure at(DerivativeStructure t, double[] signals);

  default double value(double t, double... signals) {
    return at(PLAIN.constant(t), signals).getValue();
  }

  /** The formula of an expression that names t, parameters and, in this order, the signals. */
  static Formula of(Expression expression, Map<String, Double> parameters, List<String> signals) {
    Formula formula = translate(expression, parameters, signals);
    if (!isConstant(expression, parameters, signals)) {
      return formula;
    }
    double constant = formula.value(0);
    return (t, s) -> t.newInstance(constant);
  }

  static Formula of(Expression expression, Map<String, Double> parameters) {
    return of(expression, parameters, List.of());
  }

  private static boolean isConstant(
      Expression expression, Map<String, Double> parameters, List<String> signals) {
    return expression.names().stream()
        .allMatch(name -> parameters.containsKey(name) && !signals.contains(name));
  }

  private static Formula translate(
      Expression expression, Map<String, Double> parameters, List<String> signals) {
    if (expression instanceof Expression.Constant constant) {
      return (t, s) -> t.newInstance(constant.value());
    }
    if (expression instanceof Expression.Name name) {
      return variable(name.name(), parameters, signals);
    }
    Expression.Call call = (Expression.Call) expression;
    Expression last = call.arguments().get(call.arguments().size() - 1);
    Formula a = of(call.arguments().get(0), parameters, signals);
    Formula b = call.arguments().size() == 1 ? a : of(last, parameters, signals);
    return switch (call.operator()) {
      case ADD -> a.with(b, DerivativeStructure::add);
      case SUBTRACT -> a.with(b, DerivativeStructure::subtract);
      case MULTIPLY -> a.with(b, DerivativeStructure::multiply);
      case DIVIDE -> a.with(b, DerivativeStructure::divide);
      case POWER ->
          isConstant(last, parameters, signals) ? a.power(b.value(0)) : a.with(b, Formula::power);
      case NEGATE -> a.then(DerivativeStructure::negate);
      case SIN -> a.then(DerivativeStructure::sin);
      case COS -> a.then(DerivativeStructure::cos);
      case EXP -> a.then(DerivativeStructure::exp);
      case LOG -> a.then(DerivativeStructure::log);
      case SQRT -> a.then(DerivativeStructure::sqrt);
      case TANH -> a.then(DerivativeStructure::tanh);
      case ERF -> a.then(z -> errorFunction(z, erf(z.getValue()), 1));
      case ERFC -> a.then(z -> errorFunction(z, erfc(z.getValue()), -1));
      case ABS -> a.then(DerivativeStructure::abs);
      case MIN -> a.with(b, Formula::min);
      case MAX -> a.with(b, Formula::max);
      case SAT -> a.with(b, (x, level) -> max(level.negate(), min(x, level)));
      case STEP -> (t, s) -> step(t.subtract(a.at(t, s)).multiply(b.at(t, s)));
      case GUST -> (t, s) -> gust(t.subtract(a.at(t, s)).divide(b.at(t, s)));
    };
  }

  private static Formula variable(
      String name, Map<String, Double> parameters, List<String> signals) {
    int index = signals.indexOf(name);
    if (index >= 0) {
      return (t, s) -> t.newInstance(s[index]);
    }
    if (name.equals(Expression.TIME)) {
      return (t, s) -> t;
    }
    double value = Objects.requireNonNull(parameters.get(name), () -> "Unknown name " + name);
    return (t, s) -> t.newInstance(value);
  }

  private Formula then(UnaryOperator<DerivativeStructure> function) {
    return (t, s) -> function.apply(at(t, s));
  }

  private Formula with(Formula other, BinaryOperator<DerivativeStructure> function) {
    return (t, s) -> function.apply(at(t, s), other.at(t, s));
  }

  /** Whole powers are smooth through zero and defined below it. */
  private Formula power(double exponent) {
    int whole = (int) exponent;
    return then(x -> whole == exponent ? x.pow(whole) : x.pow(exponent));
  }

  private static DerivativeStructure power(DerivativeStructure x, DerivativeStructure exponent) {
    return x.getOrder() == 0
        ? x.newInstance(Math.pow(x.getValue(), exponent.getValue()))
        : x.pow(exponent);
  }

  private static DerivativeStructure min(DerivativeStructure a, DerivativeStructure b) {
    return a.getValue() <= b.getValue() || a.isNaN() ? a : b;
  }

  private static DerivativeStructure max(DerivativeStructure a, DerivativeStructure b) {
    return a.getValue() >= b.getValue() || a.isNaN() ? a : b;
  }

  static DerivativeStructure step(DerivativeStructure z) {
    return errorFunction(z, 1 + erf(z.getValue()), 1).multiply(0.5);
  }

  private static DerivativeStructure gust(DerivativeStructure phase) {
    return phase.getValue() < 0 || phase.getValue() > 1
        ? phase.newInstance(0)
        : phase.multiply(2 * Math.PI).cos().subtract(1).multiply(-0.5);
  }

  /** Beyond 6 it is ±1 to the last bit. */
  static double erf(double z) {
    return Math.abs(z) < 6 ? Erf.erf(z) : Math.signum(z);
  }

  private static double erfc(double z) {
    return Double.isNaN(z) ? z : Erf.erfc(z);
  }

  /** A constant + sign·erf(z), given its value. The derivatives follow from y″ = −2 z y′. */
  private static DerivativeStructure errorFunction(DerivativeStructure z, double value, int sign) {
    double x = z.getValue();
    double[] derivatives = new double[z.getOrder() + 1];
    derivatives[0] = value;
    for (int k = 1; k < derivatives.length; k++) {
      derivatives[k] =
          k == 1
              ? sign * 2 / Math.sqrt(Math.PI) * Math.exp(-x * x)
              : -2 * x * derivatives[k - 1] - 2 * (k - 2) * derivatives[k - 2];
    }
    return z.compose(derivatives);
  }
}
