package org.faultfunnel.job.reader;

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
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.sampling.Distributions;

/** The times and the values of the parameters at which a job is tried before a campaign. */
final class Probes {
  private static final int JOINT_DRAWS = 16;
  private static final double[] SHARES = {1e-6, 0.3, 1 - 1e-6};

  private Probes() {}

  /** The nominal values; then each drawn parameter moved alone; then all moved together. */
  static Set<Map<String, Double>> parameters(List<Parameter> parameters, SplittableRandom random) {
    Map<String, Double> nominal = new LinkedHashMap<>();
    parameters.forEach(parameter -> nominal.put(parameter.name(), parameter.nominal()));
    Set<Map<String, Double>> probes = new LinkedHashSet<>(List.of(nominal));
    Map<String, Quantity.Drawn> drawn = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      if (parameter.quantity() instanceof Quantity.Drawn distribution) {
        drawn.put(parameter.name(), distribution);
        for (double share : SHARES) {
          Map<String, Double> probe = new LinkedHashMap<>(nominal);
          probe.put(parameter.name(), Distributions.quantile(distribution, share));
          probes.add(probe);
        }
      }
    }
    for (int i = 0; i < JOINT_DRAWS; i++) {
      Map<String, Double> probe = new LinkedHashMap<>(nominal);
      drawn.forEach(
          (name, law) -> probe.put(name, Distributions.quantile(law, random.nextDouble())));
      probes.add(probe);
    }
    return probes;
  }

  /** The value that only this share of the draws lies below. Every entry of a choice counts. */
  static double least(Quantity quantity, double share) {
    return end(quantity, share, 0);
  }

  /** The same, above. */
  static double greatest(Quantity quantity, double share) {
    return end(quantity, 1 - share, 1);
  }

  private static double end(Quantity quantity, double shareBelow, int side) {
    if (!(quantity instanceof Quantity.Drawn drawn)) {
      return ((Quantity.Fixed) quantity).value();
    }
    return drawn.family() == Quantity.Family.CHOICE
        ? Distributions.support(drawn)[side]
        : Distributions.quantile(drawn, shareBelow);
  }

  /**
   * An even grid over [0, duration], in order. A short pulse would slip through it, so the middle
   * of each gust is added, and each constant in the expressions, since it may be a time.
   */
  static double[] times(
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
