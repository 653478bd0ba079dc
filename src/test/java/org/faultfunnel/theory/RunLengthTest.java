package org.faultfunnel.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;
import org.junit.jupiter.api.Test;

/** With observe-after-fault, the theorem's conditions must hold for as long as a run lasts. */
class RunLengthTest {
  /** The actuator's gain falls from 1 to {@code 1 − loss} at 15 s, which is after T. */
  private static Loop loop(double loss) {
    return JobReader.parse(
            """
            duration: 10
            observe-after-fault: 10
            model: {states: [x], inputs: [u], outputs: [x], A: [[-1]], B: [[1]], C: [[1]]}
            reference: {x: 0}
            controller: {funnels: [radius: 1]}
            faults:
              - {actuator: u, type: custom, gain: "1 - %s*step(15, 5)"}
              - {actuator: u, type: bias, probability: 0.5, time: {uniform: [0, 10]}, offset: 0.1}
            """
                .formatted(loss))
        .loop();
  }

  @Test
  void alphaCoversTheWholeRun() {
    Loop loop = loop(0.75);
    Guarantee guarantee = new Guarantee(loop);
    assertThat(assess(loop, guarantee, 1).alpha()).isCloseTo(2, within(1e-9));
    assertThat(assess(loop, guarantee, 9).alpha()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void theGuaranteeAndTheCheckSeeALossAfterT() {
    Loop loop = loop(1);
    Guarantee guarantee = new Guarantee(loop);
    assertThat(assess(loop, guarantee, 1).guaranteed()).isTrue();
    assertThat(assess(loop, guarantee, 9).guaranteed()).isFalse();
    assertThat(Assessment.of(loop).holds()).isFalse();
    assertThat(Assessment.of(loop.lasting(loop.duration(), 0)).holds()).isTrue();
  }

  private static AssessedRun assess(Loop loop, Guarantee guarantee, double faultTime) {
    int time = new ScenarioLayout(loop).index(loop.faults().get(0), FaultField.TIME);
    Sampler sampler = new Sampler(loop, 1);
    Scenario scenario =
        LongStream.range(0, 100)
            .mapToObj(sampler::draw)
            .filter(each -> !Double.isNaN(each.values()[time]))
            .findFirst()
            .orElseThrow();
    scenario.values()[time] = faultTime;
    return guarantee.assess(Kernel.scalar(loop).simulate(List.of(scenario).iterator()).next());
  }
}
