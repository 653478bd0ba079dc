package org.faultfunnel.analysis.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.sampling.RandomStream;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.sampling.Strata;

/** Draws scenarios from some of the strata, each in proportion to its probability. */
final class Mixture implements Evidence.Draw {
  private final Strata strata;
  private final List<Integer> chosen;
  private final double[] cumulative;
  private final RandomStream points;
  private final List<RandomStream> occurrences;

  /** {@code chosen} are indices of strata. */
  Mixture(Strata strata, List<Integer> chosen, int events, long seed) {
    this.strata = strata;
    this.chosen = List.copyOf(chosen);
    cumulative = chosen.stream().mapToDouble(index -> strata.get(index).probability()).toArray();
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
    points = RandomStream.of(seed, "?mixture");
    occurrences =
        IntStream.range(0, events)
            .mapToObj(event -> RandomStream.of(seed, "?mixture " + event))
            .toList();
  }

  @Override
  public Scenario scenario(Sampler sampler, long number) {
    int found =
        Arrays.binarySearch(cumulative, points.uniform(number) * cumulative[cumulative.length - 1]);
    int stratum = chosen.get(Math.min(found >= 0 ? found : -found - 1, cumulative.length - 1));
    return sampler.draw(
        number, strata.draw(stratum, event -> occurrences.get(event).uniform(number)), 1);
  }
}
