package org.faultfunnel.job.check;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.Probes;
import org.faultfunnel.job.yaml.YamlSection;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Trim;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.linear.RelativeDegree;

/**
 * The first half of the paper's (P2): C A^k B = 0 and C A^k f = 0 for k ≤ r − 2. Without it the
 * controller's C A^j x is not the output's derivative. Both must hold for every draw, and f is
 * judged as a whole, since its entries may cancel. They are tried at fixed probes, not proved.
 */
final class EarlyEntryCheck {

  private static final int GRID_STEPS = 97;

  private static final double[] SIGNAL_SIZES = {1, 30, 1e3, 1e5};

  /** Near underflow, too few digits are left to tell whether entries cancel. */
  private static final double TINY = 1e-280;

  private final Loop loop;
  private final Plant plant;
  private final YamlSection job;
  private final int degree;
  private final SplittableRandom random = new SplittableRandom(1);

  EarlyEntryCheck(Loop loop, YamlSection job) {
    this.loop = loop;
    this.plant = loop.plant();
    this.job = job;
    this.degree = loop.controller().relativeDegree();
  }

  void check() {
    if (degree == 1) {
      return;
    }
    List<Parameter> constants =
        Stream.concat(
                loop.parameters().stream(),
                loop.trim().unknowns().stream().map(Trim.Unknown::asParameter))
            .toList();
    for (Map<String, Double> parameters : Probes.parameters(constants, random)) {
      double[][] a = plant.a().evaluate(ExpressionScope.lookUp(parameters));
      double[][] c = plant.c().evaluate(ExpressionScope.lookUp(parameters));
      Predicate<double[]> tooEarly =
          direction -> RelativeDegree.entersTooEarly(a, c, loop.controller().degrees(), direction);
      checkInputs(parameters, tooEarly);
      checkDisturbance(parameters, tooEarly);
    }
  }

  private void checkInputs(Map<String, Double> parameters, Predicate<double[]> tooEarly) {
    double[][] b = plant.b().evaluate(ExpressionScope.lookUp(parameters));
    for (String input : plant.inputs()) {
      int column = plant.inputs().indexOf(input);
      if (tooEarly.test(Arrays.stream(b).mapToDouble(row -> row[column]).toArray())) {
        YamlValue model = job.required("model");
        throw model.refuse(
            "the input '%s' reaches an output in fewer than %s derivatives%s, which breaks"
                + " (P2). No draw of the parameters may lower the nominal relative degree.",
            input, degree, describe(parameters));
      }
    }
  }

  private void checkDisturbance(Map<String, Double> parameters, Predicate<double[]> tooEarly) {
    int[] early =
        IntStream.range(0, plant.states().size())
            .filter(state -> !loop.disturbance().get(state).equals(Expression.of(0)))
            .filter(state -> tooEarly.test(unit(state)))
            .toArray();
    if (early.length == 0) {
      return;
    }
    for (double time :
        Probes.times(loop.disturbance(), parameters, Probes.latestEnd(loop), GRID_STEPS)) {
      for (double size : SIGNAL_SIZES) {
        ToDoubleFunction<String> values =
            ExpressionScope.lookUp(withSignals(parameters, time, size));
        double[] f = new double[plant.states().size()];
        Arrays.stream(early).forEach(i -> f[i] = loop.disturbance().get(i).evaluate(values));
        boolean usable =
            Arrays.stream(f).allMatch(x -> x == 0 || (Double.isFinite(x) && Math.abs(x) > TINY));
        if (usable && tooEarly.test(f)) {
          int first = Arrays.stream(early).filter(i -> f[i] != 0).findFirst().orElseThrow();
          throw refusal(plant.states().get(first), time, parameters, tooEarly);
        }
      }
    }
  }

  private BadInputException refusal(
      String state, double time, Map<String, Double> parameters, Predicate<double[]> tooEarly) {
    List<String> safe =
        IntStream.range(0, plant.states().size())
            .filter(i -> !tooEarly.test(unit(i)))
            .mapToObj(plant.states()::get)
            .toList();
    String listed = safe.isEmpty() ? "none" : String.join(", ", safe);
    YamlValue value = job.section("disturbance").required(state);
    return value.refuse(
        "%s reaches an output sooner than the inputs do (at t = %s%s), which breaks (P2):"
            + " C A^k f must be 0 for k up to %s. States that take any disturbance: %s."
            + " If the model has its servos as states, take them out and write them under 'servos', where they do not raise the relative degree.",
        value, Figures.asInJob(time), describe(parameters), degree - 2, listed);
  }

  /** The smallest signals are positive, so that roots and logarithms of them have a value. */
  private Map<String, Double> withSignals(
      Map<String, Double> parameters, double time, double size) {
    Map<String, Double> values = new HashMap<>(parameters);
    values.put(Expression.TIME, time);
    Stream.of(plant.states(), plant.inputs(), loop.flight().turbulenceNames())
        .flatMap(List::stream)
        .forEach(name -> values.put(name, random.nextDouble(size == 1 ? 0 : -size, size)));
    return values;
  }

  private double[] unit(int state) {
    double[] direction = new double[plant.states().size()];
    direction[state] = 1;
    return direction;
  }

  /** The parameters that are not at their nominal values. */
  private String describe(Map<String, Double> parameters) {
    String moved =
        parameters.entrySet().stream()
            .filter(entry -> entry.getValue() != loop.nominal(entry.getKey()))
            .map(entry -> entry.getKey() + " = " + Figures.asInJob(entry.getValue()))
            .collect(Collectors.joining(", "));
    return moved.isEmpty() ? "" : " when " + moved;
  }
}
