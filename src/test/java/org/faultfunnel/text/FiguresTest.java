package org.faultfunnel.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 0, 0",
    "-1234.56789, -1234.56789, -1234.57, -1235, -1235",
    "0.0000123456, 0.0000123456, 1.23e-05, 1.235e-05, 1.24e-05",
    "123456789, 123456789, 123457000, 1.235e+08, 1.235e+08",
    "1e20, 1.0e+20, 1.00e+20, 1.000e+20, 1.000e+20",
    "-Infinity, -Infinity, -Infinity, -Infinity, -Infinity",
    "NaN, NaN, NaN, NaN, NaN"
  })
  void eachFormKeepsItsDigits(
      double value, String exact, String precise, String number, String caption) {
    assertThat(Figures.exact(value)).isEqualTo(exact);
    assertThat(Figures.precise(value)).isEqualTo(precise);
    assertThat(Figures.number(value)).isEqualTo(number);
    assertThat(Figures.caption(value)).isEqualTo(caption);
  }

  @Test
  void roundingNeverTurnsALikelihoodIntoACertainty() {
    assertThat(Figures.probability(0.9999962)).isEqualTo("0.9999962");
    assertThat(Figures.interval(0.041749, 0.041751)).isEqualTo("0.04174 to 0.04176");
    assertThat(Figures.interval(0, 3.68881e-5)).isEqualTo("0 to 3.689e-05");
  }
}
