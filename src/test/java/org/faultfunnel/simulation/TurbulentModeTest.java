package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.api.Test;

/** A lightly damped mode forgets no error, and turbulence alone gives its loop explicit steps. */
class TurbulentModeTest {
  @Test
  void aContinuousLawKeepsItsContractAgainstTheReferenceSimulator() {
    Loop loop =
        JobReader.parse(
                """
        duration: 120
        model: {states: [x, v], inputs: [drive], outputs: [x], A: [[0, 1], [-9, -0.002]], B: [[0], [1]], C: [[1, 0]]}
        initial-state: {v: 5}
        reference: {x: 0}
        turbulence: {wind: {axis: vertical, sigma: 1, length: 50, airspeed: 70, period: 0.25}}
        disturbance: {v: wind}
        controller: {law: formulas, funnels: [radius: 1000], commands: {drive: 0}}
        sampling: {runs: 1}
        """)
            .loop();
    Kernel kernel = Kernel.scalar(loop);
    Scenario scenario = Runs.draw(loop, 1).get(0);

    RunResult expected = new ReferenceSimulator(loop).simulate(scenario);

    assertThat(kernel.isExplicit()).isTrue();
    assertThat(AccuracyContract.misses(ResultSchema.of(loop), expected, Runs.one(kernel, scenario)))
        .isEmpty();
  }
}
