package org.faultfunnel.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ContrastsTest {
  private static Moments add(Moments group, int runs, double weight, boolean event) {
    Moments.Terms terms = Contrasts.eventTerms();
    Contrasts.setEvent(terms, weight, event);
    for (int run = 0; run < runs; run++) {
      group.add(terms);
    }
    return group;
  }

  private static Moments events(int events, int runs, double weight) {
    return add(add(new Moments(), events, weight, true), runs - events, weight, false);
  }

  private static Moments values(double... values) {
    Moments group = new Moments();
    Moments.Terms terms = new Moments.Terms(1);
    for (double value : values) {
      terms.set(1, new double[] {value});
      group.add(terms);
    }
    return group;
  }

  @Test
  void equalWeightsOfAnySizeGiveTheExactBounds() {
    for (double weight : new double[] {1e-12, 1, 777.7}) {
      Estimate few = Contrasts.probability(events(5, 1000, weight));
      assertThat(few.lower()).isCloseTo(0.00162542, within(1e-8));
      assertThat(few.upper()).isCloseTo(0.01162947, within(1e-8));
      assertThat(Contrasts.probability(events(995, 1000, weight)).lower())
          .isCloseTo(1 - 0.01162947, within(1e-8));
    }
  }

  @Test
  void lightRunsSurviveTheRemovalOfHeavyOnes() {
    Moments heavy = events(10, 1000, 1e3);
    Moments all = events(1, 3, 1e-12).merge(heavy);

    assertThat(all.without(heavy).mean(0)).isCloseTo(1.0 / 3, within(1e-14));
  }

  @Test
  void aTinyProbabilityGetsPoissonBounds() {
    Estimate tiny = Contrasts.probability(add(events(0, 100_000, 1e3), 5, 1e-12, true));

    // The Poisson bounds on a count of 5 are χ²(0.025, 10) / 2 and χ²(0.975, 12) / 2.
    assertThat(tiny.lower()).isCloseTo(1.623486e-20, withinPercentage(1e-3));
    assertThat(tiny.upper()).isCloseTo(11.668332e-20, withinPercentage(1e-3));
  }

  @Test
  void weightedBoundsCoverTheTruth() {
    Random random = new Random(1);
    double truth = (1e-3 * 0.02 + 1e-5 * 0.5) / (1 + 1e-3 + 1e-5);
    int covered = 0;
    for (int trial = 0; trial < 300; trial++) {
      Moments group = events(0, 300, 1);
      for (int run = 0; run < 300; run++) {
        add(group, 1, 1e-3, random.nextDouble() < 0.02);
        add(group, 1, 1e-5, random.nextDouble() < 0.5);
      }
      Estimate estimate = Contrasts.probability(group);
      covered += estimate.lower() <= truth && truth <= estimate.upper() ? 1 : 0;
    }

    assertThat(covered).isGreaterThanOrEqualTo(279);
  }

  @Test
  void aMeanDifferenceHasWelchsInterval() {
    Estimate difference =
        Contrasts.meanDifference(values(0.6, 0.7, 0.8), values(0.1, 0.2, 0.3), 0, 10);

    // Both variances are 1, and t(0.975, 4) = 2.776445.
    assertThat(difference.upper()).isCloseTo(5 + 2.776445 * Math.sqrt(2.0 / 3), within(1e-5));
    assertThat(Contrasts.meanDifference(values(0.6), values(0.1, 0.2), 0, 1).upper()).isNaN();
  }
}
