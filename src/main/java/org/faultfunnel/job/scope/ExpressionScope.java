package org.faultfunnel.job.scope;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.DoubleConsumer;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.job.yaml.SyntheticValues;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * Reads expressions: checks their names, and tries them at the nominal parameters. Derived
 * parameters and signals are written out wherever they are used, so nothing after the reader knows
 * of them.
 */
public final class ExpressionScope {
  private static final int GRID_STEPS = 2000;

  private final Map<String, Double> nominal = new LinkedHashMap<>();
  private final Map<String, Double> usual = new LinkedHashMap<>();
  private final List<Parameter> parameters = new ArrayList<>();
  private final Map<String, Expression> definitions = new LinkedHashMap<>();
  private final Map<String, Long> terms = new HashMap<>();
  private final NameUses uses = new NameUses();
  private final List<DoubleConsumer> rulesOverTime = new ArrayList<>();
  private final Map<Expression.Call, YamlValue> events = new LinkedHashMap<>();
  private final double duration;
  private final List<LookupTable> tables;
  private @Nullable Set<Map<String, Double>> probes;

  public ExpressionScope(double duration, List<LookupTable> tables) {
    this.tables = tables;
    this.duration = duration;
  }

  /** A later declaration replaces an earlier one, as a trim's solution does its guess. */
  public void declare(Parameter parameter) {
    parameters.removeIf(earlier -> earlier.name().equals(parameter.name()));
    probes = null;
    parameters.add(parameter);
    nominal.put(parameter.name(), parameter.nominal());
    usual.putAll(Probes.usual(List.of(parameter)));
  }

  /** A default, a derived parameter or a signal, as this scope has read it. */
  public void define(String name, Expression expression) {
    definitions.put(name, expression);
    terms.put(name, terms(expression));
  }

  /** Those declared so far. */
  public List<Parameter> parameters() {
    return List.copyOf(parameters);
  }

  public List<LookupTable> tables() {
    return tables;
  }

  /** The names in a value as it is written. */
  public Set<String> namesIn(YamlValue value) {
    return value.scalar().isEmpty() || value.isEmpty()
        ? Set.of()
        : value.expression(tables).names();
  }

  /** The expression and all expressions within it. */
  public static Stream<Expression> parts(Expression expression) {
    return Stream.concat(
        Stream.of(expression), expression.arguments().stream().flatMap(ExpressionScope::parts));
  }

  public static ToDoubleFunction<String> lookUp(Map<String, Double> values) {
    return name -> Objects.requireNonNull(values.get(name), name);
  }

  /** Of the expressions that were read so far. */
  public NameUses uses() {
    return uses;
  }

  /** Each step and gust that was read so far, with the first place that has it. */
  public Map<Expression.Call, YamlValue> events() {
    return Collections.unmodifiableMap(events);
  }

  /** The defaults, derived parameters and signals, written out. */
  public Map<String, Expression> definitions() {
    return Collections.unmodifiableMap(definitions);
  }

  public double duration() {
    return duration;
  }

  /** Whether a parameter or a signal has this name. */
  public boolean isDeclared(String name) {
    return nominal.containsKey(name) || definitions.containsKey(name);
  }

  public double nominal(Expression ofParameters) {
    return ofParameters.evaluate(lookUp(nominal));
  }

  /** Of an expression that is no longer part of the job, and so uses nothing. */
  public double nominal(YamlValue former) {
    Expression expression = former.expression(tables).substituted(definitions);
    if (!nominal.keySet().containsAll(expression.names())) {
      throw former.refuse(
          "%s gave the nominal value, but needs parameters that do not stand before it. Set this parameter's 'nominal'.",
          former);
    }
    return nominal(expression);
  }

  /** An expression of the parameters. */
  public Expression constant(YamlValue value) {
    Expression expression = read(value, List.of());
    for (Map<String, Double> point : points()) {
      double number = expression.evaluate(lookUp(point));
      if (!Double.isFinite(number)) {
        throw value.refuse("%s is %s%s; it must be finite.", value, number, at(point, expression));
      }
    }
    return expression;
  }

  /** An expression of the parameters, whose value no likely draw takes out of the range. */
  public Expression constant(YamlValue value, NumberRange range) {
    return constant(value, range::contains, "a number " + range);
  }

  /** The same for any rule. {@code allowed} completes "it must be …". */
  public Expression constant(YamlValue value, DoublePredicate holds, String allowed) {
    Expression expression = constant(value);
    for (Map<String, Double> probe : probes()) {
      double number = expression.evaluate(lookUp(probe));
      if (holds.test(number)) {
        continue;
      }
      if (expression.names().isEmpty()) {
        throw value.expected(allowed);
      }

      throw value.refuse(
          "%s is %s when %s, but must be %s. Narrow the distribution, or truncate it with 'within: [low, high]'.",
          value, Figures.asInJob(number), inWords(probe, expression), allowed);
    }
    return expression;
  }

  /** The values of the parameters at which a rule for every draw is tried. */
  public Set<Map<String, Double>> probes() {
    if (probes == null) {
      probes = Probes.parameters(parameters, new SplittableRandom(1));
    }
    return probes;
  }

  /** "a = 1, b = 2", for the parameters of the expression. */
  public static String inWords(Map<String, Double> point, Expression expression) {
    return expression.names().stream()
        .filter(point::containsKey)
        .map(name -> name + " = " + Figures.asInJob(lookUp(point).applyAsDouble(name)))
        .collect(Collectors.joining(", "));
  }

  /** An expression of time and the parameters. */
  public Expression ofTime(YamlValue value) {
    return ofSignals(value, List.of());
  }

  /** An expression of time, the parameters and these signals. */
  public Expression ofSignals(YamlValue value, List<String> signals) {
    for (String used : namesIn(value)) {
      if (Collections.frequency(signals, used) + (isDeclared(used) ? 1 : 0) > 1) {
        throw value.refuse(
            "'%s' is ambiguous: it names an output's reference, and something else in this job. Rename that.",
            used);
      }
    }
    Expression expression =
        read(value, Stream.concat(Stream.of(Expression.TIME), signals.stream()).toList());
    if (Collections.disjoint(expression.names(), signals)) {
      require(value, expression, (time, number) -> Double.isFinite(number), "it must be finite");
    }
    return expression;
  }

  /** Refuses a function of time at the first probe whose time and number break the rule. */
  public void require(
      YamlValue value, Expression expression, BiPredicate<Double, Double> holds, String rule) {
    DoubleConsumer until =
        end -> {
          for (Map<String, Double> point : points()) {
            ToDoubleFunction<String> values = lookUp(point);
            for (double time : Probes.times(List.of(expression), point, end, GRID_STEPS)) {
              double number =
                  expression.evaluate(
                      name -> name.equals(Expression.TIME) ? time : values.applyAsDouble(name));
              if (!holds.test(time, number)) {
                throw value.refuse(
                    "%s is %s at t = %s%s; %s.",
                    value,
                    Figures.asInJob(number),
                    Figures.asInJob(time),
                    at(point, expression),
                    rule);
              }
            }
          }
        };
    until.accept(duration);
    rulesOverTime.add(until);
  }

  /** Tries every rule of {@link #require} again, up to a time beyond the duration. */
  public void requireUntil(double end) {
    rulesOverTime.forEach(rule -> rule.accept(end));
  }

  /** The nominal parameters, and the usual ones if those differ. */
  private List<Map<String, Double>> points() {
    return usual.equals(nominal) ? List.of(nominal) : List.of(nominal, usual);
  }

  private String at(Map<String, Double> point, Expression expression) {
    String values = inWords(point, expression);
    if (values.isEmpty()) {
      return "";
    }
    return point.equals(nominal) ? " with the nominal parameters" : " when " + values;
  }

  private Expression read(YamlValue value, List<String> variables) {
    if (value.isMapping()) {
      throw value.refuse(
          "expected a number or an expression, but found a mapping. To draw this value, declare it under 'parameters', and write its name here.");
    }
    Expression written = value.expression(tables);
    uses.add(value, written);
    List<String> allowed = Stream.concat(variables.stream(), nominal.keySet().stream()).toList();
    for (String name : written.names()) {
      Expression definition = definitions.get(name);
      if (definition != null) {
        checkUsable(value, name, definition, allowed);
      } else if (name.equals(Expression.TIME) && !allowed.contains(name)) {
        throw value.refuse(value + " depends on time; only numbers and parameters may stand here.");
      } else if (!allowed.contains(name)) {
        List<String> known =
            Stream.of(allowed, definitions.keySet(), List.of("pi"))
                .flatMap(Collection::stream)
                .toList();
        throw value.refuse("in " + value + ": " + Suggestions.unknown("name", name, known));
      }
    }
    Expression expression = writtenOut(value, written);
    parts(expression).forEach(part -> checkEvent(value, part));
    return expression;
  }

  private static void checkUsable(
      YamlValue value, String name, Expression definition, List<String> allowed) {
    for (String needed : definition.names()) {
      if (!allowed.contains(needed)) {
        throw value.refuse(
            needed.equals(Expression.TIME)
                ? "the signal '%s' depends on time; only numbers and parameters may stand here."
                    .formatted(name)
                : "the signal '%s' depends on the turbulence '%s', which serves only in 'disturbance', 'monitors', 'signals' and a model of formulas."
                    .formatted(name, needed));
      }
    }
  }

  /** Without the {@link #definitions}. A results folder holds it as text, which must read back. */
  public Expression writtenOut(YamlValue value, Expression written) {
    if (Collections.disjoint(written.names(), definitions.keySet())) {
      return written;
    }
    Limit.TERMS.check(terms(written), value.position());
    return SyntheticValues.text(value, ExpressionPrinter.print(written.substituted(definitions)))
        .expression(tables);
  }

  private long terms(Expression expression) {
    return parts(expression)
        .mapToLong(
            part -> part instanceof Expression.Name name ? terms.getOrDefault(name.name(), 1L) : 1)
        .sum();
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
      throw value.refuse("the %s in %s must be above 0%s.", shape, event, at(nominal, call));
    }
    events.putIfAbsent(call, value);
  }
}
