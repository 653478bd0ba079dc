package org.faultfunnel.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrataTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 6, 7, 16, 100, 300})
  void theProbabilitiesAddUpToOne(int events) {
    Strata strata =
        new Strata(new SplittableRandom(events).doubles(events, 0, 0.1).toArray(), set -> false);
    assertThat(strata.size()).isLessThan(15_000);
    assertThat(
            IntStream.range(0, strata.size()).mapToDouble(i -> strata.get(i).probability()).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void drawingAStratumAndThenItsEventsGivesEachEventItsProbability() {
    double[] probabilities = {0.9, 0.1, 1, 0.5, 0.7, 0, 0.6, 0.3, 0.8, 0.4, 0.95, 0.2};
    Strata strata = new Strata(probabilities, set -> false);
    Round all =
        new Round(
            0,
            1,
            IntStream.range(0, strata.size())
                .mapToDouble(i -> strata.get(i).probability())
                .toArray());
    SplittableRandom random = new SplittableRandom(1);
    int draws = 100_000;
    double[] shares = new double[probabilities.length];
    for (int draw = 0; draw < draws; draw++) {
      BitSet events = strata.draw(all.stratumAt(random.nextDouble()), event -> random.nextDouble());
      events.stream().forEach(event -> shares[event] += 1.0 / draws);
    }
    assertThat(shares).containsExactly(probabilities, within(4 * 0.5 / Math.sqrt(draws)));
  }
}
