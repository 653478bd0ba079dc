package org.faultfunnel.reference.formula;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Operator;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.jspecify.annotations.Nullable;

/**
 * An expression with a run's parameters put in: as a plain number, which is fast, and as a {@link
 * Series} in time.
 */
public record Formula(Plain plain, Series series) {
  private static final DerivativeStructure[] NO_SIGNALS = {};

  interface Plain {
    double at(double t, double[] signals);
  }

  public double value(double t, double... signals) {
    return plain.at(t, signals);
  }

  /** For a formula of time alone. */
  public DerivativeStructure at(DerivativeStructure t) {
    return t.getOrder() == 0 ? t.newInstance(value(t.getValue())) : series.at(t, NO_SIGNALS);
  }

  /** The formula of an expression that names t, parameters and, in this order, the signals. */
  public static Formula of(
      Expression expression,
      Map<String, Double> parameters,
      List<String> signals,
      @Nullable Landmarks landmarks) {
    if (isConstant(expression, parameters, signals)) {
      ToDoubleFunction<String> values = name -> Objects.requireNonNull(parameters.get(name));
      double constant = expression.evaluate(values);
      if (landmarks != null) {
        landmarks.seeConstant(expression, values);
      }
      return new Formula((t, s) -> constant, Series.constant(constant));
    }
    if (expression instanceof Expression.Name name) {
      int index = signals.indexOf(name.name());
      if (index < 0 && !name.name().equals(Expression.TIME)) {
        throw new IllegalArgumentException("Unknown name " + name.name());
      }
      return index >= 0
          ? new Formula((t, s) -> s[index], (t, s) -> s[index])
          : new Formula((t, s) -> t, (t, s) -> t);
    }
    List<Expression> arguments = expression.arguments();
    Formula a = of(arguments.get(0), parameters, signals, landmarks);
    Formula b =
        of(
            arguments.size() == 1 ? Expression.of(0) : arguments.get(1),
            parameters,
            signals,
            landmarks);
    boolean isSecondFixed = isConstant(arguments.get(arguments.size() - 1), parameters, signals);
    List<Landmarks.ArgumentListener> listeners =
        landmarks == null ? List.of() : landmarks.of(expression);
    if (listeners.isEmpty()) {
      return combined(expression, a, b, isSecondFixed);
    }
    double[] seen = new double[2];
    return combined(
            expression,
            a.telling(value -> seen[0] = value),
            b.telling(value -> seen[1] = value),
            isSecondFixed)
        .telling(value -> listeners.forEach(each -> each.see(seen[0], seen[1])));
  }

  private Formula telling(DoubleConsumer listener) {
    return new Formula(
        (t, s) -> {
          double value = plain.at(t, s);
          listener.accept(value);
          return value;
        },
        (t, s) -> {
          DerivativeStructure value = series.at(t, s);
          listener.accept(value.getValue());
          return value;
        });
  }

  private static Formula combined(
      Expression expression, Formula a, Formula b, boolean isSecondFixed) {
    if (expression instanceof Expression.Lookup lookup) {
      return new Formula(
          (t, s) -> lookup.table().at(a.value(t, s), b.value(t, s)),
          Series.of(lookup.table(), a.series, b.series));
    }
    Operator operator = ((Expression.Call) expression).operator();
    boolean isFixedPower = operator == Operator.POWER && isSecondFixed;
    return new Formula(
        plain(operator, a.plain, b.plain),
        isFixedPower ? a.series.power(b.value(0)) : Series.of(operator, a.series, b.series));
  }

  /** The most frequent operators are written out for speed. */
  private static Plain plain(Operator operator, Plain a, Plain b) {
    return switch (operator) {
      case ADD -> (t, s) -> a.at(t, s) + b.at(t, s);
      case SUBTRACT -> (t, s) -> a.at(t, s) - b.at(t, s);
      case MULTIPLY -> (t, s) -> a.at(t, s) * b.at(t, s);
      case POWER -> (t, s) -> Math.pow(a.at(t, s), b.at(t, s));
      case SIN -> (t, s) -> Math.sin(a.at(t, s));
      case COS -> (t, s) -> Math.cos(a.at(t, s));
      case DIVIDE -> (t, s) -> a.at(t, s) / b.at(t, s);
      case EXP -> (t, s) -> Math.exp(a.at(t, s));
      default -> (t, s) -> operator.apply(a.at(t, s), b.at(t, s), t);
    };
  }

  private static boolean isConstant(
      Expression expression, Map<String, Double> parameters, List<String> signals) {
    return expression.names().stream()
        .allMatch(name -> parameters.containsKey(name) && !signals.contains(name));
  }
}
