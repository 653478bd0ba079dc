package org.faultfunnel.theory;

import static org.assertj.core.api.Assertions.assertThat;

import org.faultfunnel.job.reader.JobReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** L(t) that an even grid, or a look at T alone, would pass. */
class MovingReliabilityTest {
  /** With L = [a 0; b 0], α is the least of 2a, and Q = −1 − b/a. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 | 1 - gust(4.01, 0.02) | 0 | (P2)",
        "200 | 0.4 + 0.6*cos(2*pi*t) | 0 | positive definite",
        "8 | 1 | 19 - 1000*(1 + tanh(200*(-cos(2*pi*t) - 0.9))) | (P4)"
      })
  void fails(int duration, String a, String b, String assumption) {
    Assessment assessment =
        Assessment.of(
            JobReader.parse(
                    """
        duration: %s
        model: {states: [a, b], inputs: [u1, u2], outputs: [y], A: [[0, 1], [0, -1]], B: [[1, 0], [0, 1]], C: [[1, 0]]}
        reference: {y: sin(t)}
        controller: {funnels: [radius: 1]}
        mixing: [["%s", 0], ["%s", 0]]
        """
                        .formatted(duration, a, b))
                .loop());

    assertThat(assessment.findings())
        .filteredOn(finding -> finding.verdict() == Finding.Verdict.FAILS)
        .map(Finding::name)
        .anyMatch(name -> name.contains(assumption));
  }
}
