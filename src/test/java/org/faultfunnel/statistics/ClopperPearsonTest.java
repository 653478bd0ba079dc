package org.faultfunnel.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClopperPearsonTest {
  @Test
  void noFailureInAThousandRuns() {
    assertThat(ClopperPearson.lower(0, 1000, 0.95)).isZero();
    assertThat(ClopperPearson.upper(0, 1000, 0.95)).isCloseTo(0.00299125, within(5e-9));
  }

  /** With no failure, (1 − p)^n = 1 − confidence; with nothing else, p^n is. */
  @ParameterizedTest
  @ValueSource(longs = {1, 59, 100_000, 3_000_000_000L, 1_000_000_000_000_000L})
  void theExtremeCountsHaveClosedForms(long runs) {
    double exponent = Math.log(0.05) / (double) runs;
    assertThat(ClopperPearson.upper(0, runs, 0.95))
        .isCloseTo(-Math.expm1(exponent), withinPercentage(1e-10));
    assertThat(ClopperPearson.lower(runs, runs, 0.95)).isCloseTo(Math.exp(exponent), within(1e-14));
    assertThat(ClopperPearson.upper(runs, runs, 0.95)).isOne();
  }

  /** Quantiles of scipy.stats.beta, SciPy 1.17.1. */
  @ParameterizedTest
  @CsvSource({
    "5, 1000, 0.975, 0.0016254195175627604, 0.011629470559812147",
    "1, 10, 0.9, 0.010480741793785605, 0.33684772330672474",
    "500, 1000, 0.995, 0.45885255330704494, 0.5411474466929551",
    "999, 1000, 0.95, 0.9952650064245002, 0.999948708021091",
    "4000, 100000, 0.975, 0.038793812344912186, 0.041232960046245604",
    "3, 1000000000000, 0.975, 6.186721228960288e-13, 8.767273069717104e-12",
    "100000000, 10000000000, 0.975, 0.009998049952281584, 0.010001950331370444",
    "5000000000, 10000000000, 0.95, 0.49999177568186604, 0.500008224318134"
  })
  void agreesWithSciPy(long failures, long runs, double confidence, double lower, double upper) {
    assertThat(ClopperPearson.lower(failures, runs, confidence))
        .isCloseTo(lower, withinPercentage(1e-7));
    assertThat(ClopperPearson.upper(failures, runs, confidence))
        .isCloseTo(upper, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.07, 0.3, 0.5, 0.93})
  void eachBoundIsWrongAtMostAsOftenAsItSays(double probability) {
    int runs = 60;
    BinomialDistribution counts = new BinomialDistribution(runs, probability);
    double tooLow = 0;
    double tooHigh = 0;
    for (int k = 0; k <= runs; k++) {
      tooLow += ClopperPearson.upper(k, runs, 0.95) < probability ? counts.probability(k) : 0;
      tooHigh += ClopperPearson.lower(k, runs, 0.95) > probability ? counts.probability(k) : 0;
    }
    assertThat(tooLow).isLessThanOrEqualTo(0.05);
    assertThat(tooHigh).isLessThanOrEqualTo(0.05);
  }

  @Test
  void noRunsSayNothing() {
    assertThat(ClopperPearson.lower(0, 0, 0.95)).isZero();
    assertThat(ClopperPearson.upper(0, 0, 0.95)).isOne();
  }

  @ParameterizedTest
  @CsvSource({"-1, 0.95, not -1", "11, 0.95, not 11", "1, 0, not 0", "1, 1, not 1", "1, NaN, NaN"})
  void refusesImpossibleArguments(long failures, double confidence, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClopperPearson.lower(failures, 10, confidence))
        .withMessageContaining(message);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ClopperPearson.upper(failures, 10, confidence))
        .withMessageContaining(message);
  }
}
