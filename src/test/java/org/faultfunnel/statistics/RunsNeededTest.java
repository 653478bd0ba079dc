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

    assertThat(RunsNeeded.allowedFailures(runs, limit, confidence)).isEqualTo(failures);
    assertThat(RunsNeeded.allowedFailures(runs - 1, limit, confidence)).isEqualTo(failures - 1);
  }

  /** n = z² L (1 − L) / (p − L)², with z = 1.644854. */
  @ParameterizedTest
  @CsvSource({"0.051", "0.050001"})
  void manyRunsFollowTheNormalApproximation(double share) {
    double expected = Math.pow(1.644854 / (share - 0.05), 2) * 0.05 * 0.95;
    assertThat(RunsNeeded.toFail(share, 1000, 0.05, 0.95)).isCloseTo(expected, withinPercentage(3));
  }

  /**
   * With no failure the gamblers' wealth is 0.35·exp(0.95 nL) + 0.065·Σ exp(0.6 nL/2^j), j < 10,
   * which reaches 20 at nL = 4.168355.
   */
  @Test
  void withNoFailureATinyLimitTakesBillions() {
    assertThat((double) RunsNeeded.toPass(runs -> 0, 1e-9, 0.95))
        .isCloseTo(4.168355155e9, withinPercentage(1e-6));
  }
}
