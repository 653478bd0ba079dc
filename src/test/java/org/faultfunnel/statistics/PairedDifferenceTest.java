package org.faultfunnel.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairedDifferenceTest {
  private static final double[] SHARES = {0, 0.001, 0.01, 0.03, 0.1, 0.3, 0.5};

  /**
   * The coverage is summed over the trinomial distribution, and not sampled. What the sum leaves
   * out counts as a miss.
   */
  @ParameterizedTest
  @ValueSource(ints = {20, 100, 2000})
  void theIntervalCovers(int runs) {
    Map<List<Integer>, Estimate> intervals = new HashMap<>();
    for (double p : SHARES) {
      for (double q : SHARES) {
        // Larger counts have too many outcomes for a quick test.
        if (runs * Math.max(p, q) > 60) {
          continue;
        }
        double covered = 0;
        for (int first = 0; first <= Math.min(runs, 120); first++) {
          for (int second = 0; second <= Math.min(runs - first, 120); second++) {
            double chance = binomial(runs, p, first) * binomial(runs - first, q / (1 - p), second);
            if (chance > 1e-6) {
              Estimate interval =
                  intervals.computeIfAbsent(
                      List.of(first, second),
                      counts -> PairedDifference.of(counts.get(0), counts.get(1), runs));
              covered += interval.lower() <= p - q && p - q <= interval.upper() ? chance : 0;
            }
          }
        }
        assertThat(covered).as("p %s, q %s", p, q).isGreaterThanOrEqualTo(0.95);
      }
    }
  }

  /** With many runs it is the normal interval, whose variance is (p + q − (p − q)²) / n. */
  @Test
  void itIsNoWiderThanItMustBe() {
    Estimate difference = PairedDifference.of(30_000, 20_000, 100_000);
    double half = 1.96 * Math.sqrt((0.5 - 0.01) / 100_000);

    assertThat(difference.value()).isEqualTo(0.1);
    assertThat(difference.upper() - 0.1).isCloseTo(half, withinPercentage(1));
    assertThat(0.1 - difference.lower()).isCloseTo(half, withinPercentage(1));
  }

  private static double binomial(int runs, double p, int count) {
    return p == 0 || p == 1
        ? (count == p * runs ? 1 : 0)
        : Math.exp(
            CombinatoricsUtils.binomialCoefficientLog(runs, count)
                + count * Math.log(p)
                + (runs - count) * Math.log1p(-p));
  }
}
