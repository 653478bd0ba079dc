package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignCheckTest {
  /** The second funnel is infinitely wide at 0, so its ratio alone would not show the slope. */
  @ParameterizedTest
  @ValueSource(strings = {"sqrt(t)", "t^0.8"})
  void anInfiniteSlopeAtTheStartIsRefusedUnlessTheJobHasResults(String reference) {
    String job =
        """
        duration: 3
        model: {states: [x, v], inputs: [a], outputs: [y], A: [[0, 1], [0, 0]], B: [[0], [1]], C: [[1, 0]]}
        reference: {y: %s}
        controller: {funnels: [radius: 3, phi: tanh(t)]}
        """
            .formatted(reference);
    assertThatThrownBy(() -> JobReader.parse(job)).hasMessageContaining("e_1 has no finite value");
    assertThat(JobReader.parseStored(job).loop().duration()).isEqualTo(3);
  }
}
