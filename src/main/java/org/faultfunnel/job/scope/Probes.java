package org.faultfunnel.job.scope;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.sampling.Distributions;

/** The times and the values of the parameters at which a job is tried before a campaign. */
public final class Probes {
  private static final int JOINT_DRAWS = 16;
  private static final double[] SHARES = {1e-6, 0.3, 1 - 1e-6};

  /** The share of the times of a fault that may lie beyond {@link #latestEnd}. */
  private static final double RAREST_TIME = 1e-9;

  private Probes() {}

  /**
   * The nominal values; then the {@link #usual} ones; then each drawn parameter moved alone; then
   * all moved together.
   */
  public static Set<Map<String, Double>> parameters(
      List<Parameter> parameters, SplittableRandom random) {
    Map<String, Double> nominal = new LinkedHashMap<>();
    parameters.forEach(parameter -> nominal.put(parameter.name(), parameter.nominal()));
    Map<String, Double> usual = usual(parameters);
    Set<Map<String, Double>> probes = new LinkedHashSet<>(List.of(nominal, usual));
    Map<String, Quantity.Drawn> drawn = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      if (parameter.quantity() instanceof Quantity.Drawn distribution) {
        drawn.put(parameter.name(), distribution);
        for (double share : SHARES) {
          Map<String, Double> probe = new LinkedHashMap<>(usual);
          probe.put(parameter.name(), Distributions.quantile(distribution, share));
          probes.add(probe);
        }
      }
    }
    for (int i = 0; i < JOINT_DRAWS; i++) {
      Map<String, Double> probe = new LinkedHashMap<>(usual);
      drawn.forEach(
          (name, law) -> probe.put(name, Distributions.quantile(law, random.nextDouble())));
      probes.add(probe);
    }
    return probes;
  }

  /**
   * Each fixed parameter at its value, which may not be its nominal one, and the others nominal.
   */
  static Map<String, Double> usual(List<Parameter> parameters) {
    Map<String, Double> usual = new LinkedHashMap<>();
    for (Parameter each : parameters) {
      usual.put(
          each.name(),
          each.quantity() instanceof Quantity.Fixed fixed ? fixed.value() : each.nominal());
    }
    return usual;
  }

  /** The time that the longest run reaches. */
  public static double latestEnd(Loop loop) {
    return loop.end(
        loop.faults().stream()
            .filter(fault -> fault.probability() > 0)
            .mapToDouble(fault -> Distributions.greatest(fault.field(FaultField.TIME), RAREST_TIME))
            .max()
            .orElse(Double.NEGATIVE_INFINITY));
  }

  /**
   * An even grid over [0, duration], in order. A short pulse would slip through it, so the middle
   * of each gust is added, and each constant in the expressions, since it may be a time.
   */
  public static double[] times(
      List<Expression> expressions, Map<String, Double> parameters, double duration, int steps) {
    DoubleStream grid = IntStream.rangeClosed(0, steps).mapToDouble(i -> duration * i / steps);
    DoubleStream landmarks =
        expressions.stream()
            .flatMap(ExpressionScope::parts)
            .flatMap(part -> Stream.concat(Stream.of(part), middleOfGust(part).stream()))
            .filter(part -> parameters.keySet().containsAll(part.names()))
            .mapToDouble(part -> Math.abs(part.evaluate(ExpressionScope.lookUp(parameters))))
            .filter(time -> time <= duration);
    return DoubleStream.concat(grid, landmarks).sorted().distinct().toArray();
  }

  private static Optional<Expression> middleOfGust(Expression part) {
    if (part instanceof Expression.Call call && call.operator() == Operator.GUST) {
      Expression half = Expression.call(Operator.DIVIDE, call.arguments().get(1), Expression.of(2));
      return Optional.of(Expression.call(Operator.ADD, call.arguments().get(0), half));
    }
    return Optional.empty();
  }
}
