package org.faultfunnel.job.matrix;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class CsvMatrixTest {
  @Test
  void theColumnNumbersOfPandasAreNoRow() {
    assertThatThrownBy(() -> CsvMatrix.read("0,1\n5.0,7.0\n6.0,8.0\n", "P.csv", false, true))
        .hasMessageContainingAll("P.csv:1", "header=False");
    assertThatCode(() -> CsvMatrix.read("0,1\n-2,-3.5\n", "A.csv", false, true))
        .doesNotThrowAnyException();
  }
}
