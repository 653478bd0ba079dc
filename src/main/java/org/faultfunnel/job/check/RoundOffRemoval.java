package org.faultfunnel.job.check;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultfunnel.job.scope.ExpressionScope;
import org.faultfunnel.job.scope.Origin;
import org.faultfunnel.job.scope.Probes;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.PlantEntry;
import org.faultfunnel.theory.Cancellation;
import org.faultfunnel.theory.RoundOff;

/** Decides which {@link RoundOff} a job's plant is simulated without. */
public final class RoundOffRemoval {
  /** An entry that a draw can raise by more than this factor is an uncertainty, and no noise. */
  private static final double WIDEST_SPREAD = 1e3;

  private RoundOffRemoval() {}

  /**
   * Entries that are certainly round-off are removed. Those that likely are, are removed only if
   * each output's relative degree then equals its number of funnels.
   */
  public static Plant apply(
      Plant plant, List<Parameter> parameters, double duration, int[] funnels, Origin origin) {
    Set<Map<String, Double>> probes = Probes.parameters(parameters, new SplittableRandom(1));
    ToDoubleFunction<String> nominal = ExpressionScope.lookUp(probes.iterator().next());
    Predicate<PlantEntry> staysSmall =
        entry -> {
          double most = WIDEST_SPREAD * Math.abs(entry.value().evaluate(nominal));
          return probes.stream()
              .map(ExpressionScope::lookUp)
              .allMatch(probe -> Math.abs(entry.value().evaluate(probe)) <= most);
        };
    RoundOff roundOff = new RoundOff(plant, nominal, duration);
    Predicate<List<PlantEntry>> fitsFunnels =
        removed -> Arrays.equals(roundOff.degreesWithout(removed), funnels);
    if (origin == Origin.STORED && fitsFunnels.test(List.of())) {
      return plant;
    }
    List<PlantEntry> certain = roundOff.find(RoundOff.Evidence.CERTAIN, staysSmall);
    int[] degrees = roundOff.degreesWithout(certain);
    if (IntStream.range(0, degrees.length).anyMatch(output -> degrees[output] > funnels[output])
        || fitsFunnels.test(certain)) {
      return plant.withoutRoundOff(certain);
    }
    List<PlantEntry> likely = roundOff.find(RoundOff.Evidence.LIKELY, staysSmall);
    return fitsFunnels.test(likely)
        ? plant.withoutRoundOff(likely)
        : new Cancellation(plant, nominal).exactFor(funnels).orElse(plant.withoutRoundOff(certain));
  }
}
