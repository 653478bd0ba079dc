package org.faultfunnel.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnyLookTest {
  /**
   * The true probability is the limit, so every pass is false. The chance of one is summed exactly
   * over all paths, with the counts that have passed taken out at each look.
   */
  @ParameterizedTest
  @CsvSource({"0.01, 0.95", "0.1, 0.95", "0.05, 0.8"})
  void aLookAfterEveryRunPassesWronglyAtMostAsOftenAsPromised(double limit, double confidence) {
    int most = 3000;
    double[] open = new double[most + 1];
    open[0] = 1;
    double passed = 0;
    int fewestOpen = 0;
    for (int runs = 1; runs <= most; runs++) {
      for (int failures = runs; failures >= 0; failures--) {
        open[failures] =
            open[failures] * (1 - limit) + (failures > 0 ? open[failures - 1] * limit : 0);
      }
      for (; AnyLook.upper(fewestOpen, runs, confidence) <= limit; fewestOpen++) {
        passed += open[fewestOpen];
        open[fewestOpen] = 0;
      }
    }

    // The lower end shows that the bound is not safe by being useless.
    assertThat(passed).isBetween((1 - confidence) / 3, 1 - confidence);
  }

  @Test
  void noRunsBoundNothing() {
    assertThat(AnyLook.upper(0, 0, 0.95)).isEqualTo(1);
  }
}
