package org.faultfunnel.sampling;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.faultfunnel.model.Quantity.Drawn;
import org.faultfunnel.model.Quantity.Family;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class DistributionsTest {
  /** The table is from scipy.stats, SciPy 1.17.1. Its truncations reach 30 deviations out. */
  @ParameterizedTest
  @CsvFileSource(resources = "/sampling/quantiles.csv", numLinesToSkip = 1)
  void agreesWithSciPy(
      Family family, String arguments, double low, double high, double mass, double u, double x) {
    Drawn drawn = drawn(family, arguments, low, high);
    assertThat(Distributions.mass(drawn)).isCloseTo(mass, withinPercentage(1e-8));
    assertThat(Distributions.quantile(drawn, u)).isCloseTo(x, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "UNIFORM, 1 3, 2, 9, 2, 3",
    "UNIFORM, 2 2, 0, 9, 2, 2",
    "LOG_UNIFORM, 0.1 7, -1, 9, 0.1, 7",
    "NORMAL, 0 1, -Infinity, Infinity, -Infinity, Infinity",
    "NORMAL, 0 1, 8, 8.1, 8, 8.1",
    "LOG_NORMAL, 0 1, -1, Infinity, 0, Infinity",
    "TRIANGULAR, 1 2 4, 0, 3, 1, 3",
    "EXPONENTIAL, 2, -Infinity, 5, 0, 5",
    "WEIBULL, 0.2 1, -Infinity, Infinity, 0, Infinity",
    "BETA, 0.01 0.01, -Infinity, Infinity, 0, 1",
    "CHOICE, 1 2 5 7, 2, 6, 2, 5"
  })
  void evenTheMostExtremeDrawsAreFiniteOrderedAndInTheSupport(
      Family family, String arguments, double low, double high, double least, double greatest) {
    Drawn drawn = drawn(family, arguments, low, high);
    assertThat(Distributions.support(drawn)).containsExactly(least, greatest);
    assertThat(quantiles(drawn, 0x1p-53, 1e-3, 0.5, 0.999, 1 - 0x1p-53)).isSorted();
    for (double value : quantiles(drawn, 0x1p-53, 1 - 0x1p-53)) {
      assertThat(value).isFinite().isBetween(least, greatest);
    }
  }

  @Test
  void aChoiceGivesEqualSharesInTheOrderWritten() {
    Drawn choice = drawn(Family.CHOICE, "7 -1 7 3", NEGATIVE_INFINITY, POSITIVE_INFINITY);
    assertThat(quantiles(choice, 0, 0.249, 0.25, 0.499, 0.5, 0.749, 0.75, 1))
        .containsExactly(7, 7, -1, -1, 7, 7, 3, 3);
  }

  @Test
  void aTruncatedChoiceKeepsTheValuesOnItsBounds() {
    Drawn choice = drawn(Family.CHOICE, "7 -1 9 3", 3, 7);
    assertThat(Distributions.mass(choice)).isEqualTo(0.5);
    assertThat(quantiles(choice, 0.49, 0.51)).containsExactly(7, 3);
  }

  @ParameterizedTest
  @CsvSource({
    "UNIFORM, 0 1, 2, 3",
    "NORMAL, 0 1, 1, 1",
    "NORMAL, 0 1, 50, 60",
    "EXPONENTIAL, 1, -2, -1",
    "CHOICE, 1 4, 2, 3"
  })
  void refusesATruncationThatLeavesNothing(
      Family family, String arguments, double low, double high) {
    Drawn drawn = drawn(family, arguments, low, high);
    assertThat(Distributions.mass(drawn)).isZero();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Distributions.quantile(drawn, 0.5))
        .withMessageContaining("no probability");
  }

  private static double[] quantiles(Drawn drawn, double... shares) {
    return DoubleStream.of(shares).map(u -> Distributions.quantile(drawn, u)).toArray();
  }

  private static Drawn drawn(Family family, String arguments, double low, double high) {
    return new Drawn(
        family, Arrays.stream(arguments.split(" ")).map(Double::valueOf).toList(), low, high);
  }
}
