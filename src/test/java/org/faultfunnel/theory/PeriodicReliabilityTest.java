package org.faultfunnel.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.simulation.Kernel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicReliabilityTest {
  /** With L = [a 0; b 0], α is the least of 2a, and Q = −1 − b/a. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 + 0.5*cos(t) | sin(t) | true",
        "0.4 + 0.6*cos(64*pi*t) | 0 | false",
        "1 | 19 - 1000*(1 + tanh(200*(-cos(2*pi*t) - 0.9))) | false"
      })
  void briefTroubleEndsTheGuarantee(String a, String b, boolean guaranteed) {
    Loop loop =
        JobReader.parse(
                """
        duration: 8
        model: {states: [a, b], inputs: [u1, u2], outputs: [y], A: [[0, 1], [0, -1]], B: [[1, 0], [0, 1]], C: [[1, 0]]}
        reference: {y: sin(t)}
        controller: {funnels: [radius: 1]}
        mixing: [["%s", 0], ["%s", 0]]
        """
                    .formatted(a, b))
            .loop();
    List<Scenario> only = List.of(new Scenario(0, new double[0], 1));

    assertThat(
            new Guarantee(loop)
                .assess(Kernel.scalar(loop).simulate(only.iterator()).next())
                .guaranteed())
        .isEqualTo(guaranteed);
  }
}
