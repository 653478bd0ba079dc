package org.faultfunnel.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunsNeededTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0.00135, 0.9, 1705",
    "1, 0.00135, 0.9, 2880",
    "2, 0.00135, 0.9, 3941",
    "10, 0.00135, 0.9, 11410",
    "0, 0.05, 0.95, 59"
  })
  void theKnownSampleSizes(long failures, double limit, double confidence, long runs) {
    assertThat(RunsNeeded.toPass(failures, limit, confidence)).isEqualTo(runs);
    assertThat(RunsNeeded.allowedFailures(runs, limit, confidence)).isEqualTo(failures);
    assertThat(RunsNeeded.allowedFailures(runs - 1, limit, confidence)).isEqualTo(failures - 1);
  }

  /** n = z² L (1 − L) / (p − L)², with z = 1.644854. */
  @ParameterizedTest
  @CsvSource({"0.049", "0.051", "0.049999"})
  void manyRunsFollowTheNormalApproximation(double share) {
    double expected = Math.pow(1.644854 / (share - 0.05), 2) * 0.05 * 0.95;
    assertThat(RunsNeeded.toSettle(share, 1000, 0.05, 0.95))
        .isCloseTo(expected, withinPercentage(3));
  }

  /** n = ln(1 − confidence) / ln(1 − L). */
  @Test
  void withNoFailureATinyLimitTakesBillions() {
    assertThat(RunsNeeded.toSettle(0, 10, 1e-9, 0.95))
        .isCloseTo(2.995732272e9, withinPercentage(1e-6));
  }
}
