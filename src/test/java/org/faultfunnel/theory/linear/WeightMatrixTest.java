package org.faultfunnel.theory.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.faultfunnel.job.reader.JobReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The nominal Γ is [1 1 0; 0 2 2] with its second row times a unit. Expected values by hand. */
class WeightMatrixTest {
  @Test
  void gammaTransposeComesFromTheNominalModel() {
    assertThat(weight("gamma-transpose", 1)).isDeepEqualTo(new double[][] {{3, 0}, {3, 6}, {0, 6}});
  }

  /** Γ⁺ = Γᵀ (Γ Γᵀ)⁻¹. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-18, 1e18})
  void thePseudoinverseKeepsItsDigitsInAnyOutputUnit(double unit) {
    double[][] expected = {{2, -0.5 / unit}, {1, 0.5 / unit}, {-1, 1 / unit}};
    double[][] weight = weight("pseudoinverse", unit);
    assertThat(weight).hasDimensions(3, 2);
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 2; j++) {
        assertThat(weight[i][j]).isCloseTo(expected[i][j], withinPercentage(1e-11));
      }
    }
  }

  @Test
  void aWrittenMatrixTakesNominalValues() {
    assertThat(weight("[[1, 0], [0, power], [0, 0.5]]", 1))
        .isDeepEqualTo(new double[][] {{3, 0}, {0, 6}, {0, 1.5}});
  }

  private static double[][] weight(String weight, double unit) {
    String job =
        """
        format: 1
        name: Weights
        duration: 1
        parameters:
          power: {uniform: [1, 9], nominal: 2}
        model:
          name: Two integrators
          states: [x1, x2]
          inputs: [a, b, c]
          outputs: [y1, y2]
          A: [[0, 0], [0, 0]]
          B: [[1, 1, 0], [0, power, power]]
          C: [[1, 0], [0, %s]]
        reference: {y1: 0, y2: 0}
        controller: {funnels: [radius: 1], weight: %s, weight-scale: 3}
        sampling: {runs: 1}
        """;
    return WeightMatrix.of(JobReader.parse(job.formatted(unit, weight)).loop()).orElseThrow();
  }
}
