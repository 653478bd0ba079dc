package org.faultfunnel.job.reader;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.text.Figures;

/** Reads expressions: checks their names, and tries them at the nominal parameters. */
final class ExpressionScope {
  private static final int GRID_STEPS = 2000;

  private final Map<String, Double> nominal = new LinkedHashMap<>();
  private final double duration;

  ExpressionScope(List<Parameter> parameters, double duration) {
    parameters.forEach(parameter -> nominal.put(parameter.name(), parameter.nominal()));
    this.duration = duration;
  }

  /** The expression and all expressions within it. */
  static Stream<Expression> parts(Expression expression) {
    return expression instanceof Expression.Call call
        ? Stream.concat(
            Stream.of(expression), call.arguments().stream().flatMap(ExpressionScope::parts))
        : Stream.of(expression);
  }

  static ToDoubleFunction<String> lookUp(Map<String, Double> values) {
    return name -> Objects.requireNonNull(values.get(name), name);
  }

  boolean isParameter(String name) {
    return nominal.containsKey(name);
  }

  double[][] nominal(ExpressionMatrix matrix) {
    return matrix.evaluate(lookUp(nominal));
  }

  /** An expression of the parameters. */
  Expression constant(YamlValue value) {
    Expression expression = read(value, List.of());
    double number = expression.evaluate(lookUp(nominal));
    if (!Double.isFinite(number)) {
      throw value.refuse("%s is %s%s; it must be finite.", value, number, withNominals(expression));
    }
    return expression;
  }

  /** An expression of time and the parameters. */
  Expression ofTime(YamlValue value) {
    return ofSignals(value, List.of());
  }

  /** An expression of time, the parameters and these signals. */
  Expression ofSignals(YamlValue value, List<String> signals) {
    Expression expression =
        read(value, Stream.concat(Stream.of(Expression.TIME), signals.stream()).toList());
    if (Collections.disjoint(expression.names(), signals)) {
      require(value, expression, (time, number) -> Double.isFinite(number), "it must be finite");
    }
    return expression;
  }

  /** Refuses a function of time at the first probe whose time and number break the rule. */
  void require(
      YamlValue value, Expression expression, BiPredicate<Double, Double> holds, String rule) {
    ToDoubleFunction<String> parameters = lookUp(nominal);
    for (double time : Probes.times(List.of(expression), nominal, duration, GRID_STEPS)) {
      double number =
          expression.evaluate(
              name -> name.equals(Expression.TIME) ? time : parameters.applyAsDouble(name));
      if (!holds.test(time, number)) {
        throw value.refuse(
            "%s is %s at t = %s%s; %s.",
            value, Figures.asInJob(number), Figures.asInJob(time), withNominals(expression), rule);
      }
    }
  }

  private String withNominals(Expression expression) {
    return expression.names().stream().anyMatch(this::isParameter)
        ? " with the nominal parameters"
        : "";
  }

  private Expression read(YamlValue value, List<String> variables) {
    Expression expression = value.expression();
    List<String> allowed = Stream.concat(variables.stream(), nominal.keySet().stream()).toList();
    for (String name : expression.names()) {
      if (allowed.contains(name)) {
        continue;
      }
      if (name.equals(Expression.TIME)) {
        throw value.refuse(value + " depends on time; only numbers and parameters may stand here.");
      }
      List<String> known = Stream.concat(allowed.stream(), Stream.of("pi")).toList();
      throw value.refuse("in " + value + ": " + Suggestions.unknown("name", name, known));
    }
    parts(expression).forEach(part -> checkEvent(value, part));
    return expression;
  }

  /** The solver lands on each step and gust, so it must know them before the run. */
  private void checkEvent(YamlValue value, Expression part) {
    if (!(part instanceof Expression.Call call && call.operator().readsTime())) {
      return;
    }
    String event = ExpressionPrinter.print(call);
    if (!call.arguments().stream().allMatch(a -> nominal.keySet().containsAll(a.names()))) {
      throw value.refuse(
          "the arguments of %s may hold only numbers and parameters; t is implied.", event);
    }
    if (!NumberRange.POSITIVE.contains(call.arguments().get(1).evaluate(lookUp(nominal)))) {
      String shape = call.operator() == Operator.GUST ? "length" : "sharpness";
      throw value.refuse("the %s in %s must be above 0%s.", shape, event, withNominals(call));
    }
  }
}
