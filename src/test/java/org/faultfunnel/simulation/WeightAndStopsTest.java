package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the weight K(t) ends, and when a stop counts as reached. */
class WeightAndStopsTest {
  /** A loss at 2 s leaves the share 1e-6 at 2 + erfcinv(2e-6)/20 s. */
  @ParameterizedTest
  @CsvSource({"loss, t = 2.16806 s", "lock, t = 2.00000 s"})
  void runEndsWhereTheWeightCeasesToExist(String type, String time) {
    Loop loop =
        Runs.firstOrder(
            "-1",
            """
        duration: 4
        reference: {y: 0.2*sin(t)}
        controller:
          weight: normal-form
          funnels: [radius: 1]
        faults:
          - {actuator: drive, type: %s, time: 2}
        """
                .formatted(type));

    RunResult result = Runs.one(Kernel.scalar(loop), Runs.draw(loop, 1).get(0));

    assertThat(result.outcome()).isEqualTo(Outcome.UNRESOLVED);
    assertThat(result.reason()).isEqualTo("the normal-form weight ceased to exist at " + time);
  }

  @Test
  void thePapersCounterexampleHasNoWeight() {
    assertThatThrownBy(
            () ->
                JobReader.parse(
                    """
        model:
          states: [a, b, c, d]
          inputs: [u1, u2]
          outputs: [y]
          A: [[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1], [0, 0, 0, 0]]
          B: [[0, 0], [1, 0], [0, 1], [1, 0]]
          C: [[1, 0, 0, 0]]
        duration: 1
        reference: {y: 0}
        controller:
          weight: normal-form
          funnels: [radius: 1, radius: 1]
        """))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("job.yaml:11")
        .hasMessageContaining("image condition");
  }

  /** With the gain 1, u = sin t − x settles to the amplitude √(2/5) = 0.63246. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.6320 | true",
        "0.6330 | false",
        "[-0.632, .inf] | true",
        "[-.inf, 0.633] | false"
      })
  void findsABriefTouchOfAStop(String stops, boolean reached) {
    Loop loop =
        Runs.firstOrder(
            "-1",
            """
        duration: 20
        initial-state: {x: -0.2}
        reference: {y: sin(t)}
        limits: {drive: %s}
        controller:
          funnels: [phi: 1e-9]
        """
                .formatted(stops));

    RunResult result = Runs.one(Kernel.scalar(loop), Runs.scenario());

    assertThat(result.commandPeaks()[0]).isCloseTo(Math.sqrt(0.4), within(2e-4));
    assertThat(result.stopReached()).isEqualTo(reached);
  }

  @Test
  void stopContactAgreesWithTheReferenceSimulator() {
    ReferenceCase reference = ReferenceCase.named("admire");
    Loop loop = reference.job().loop();
    List<Scenario> scenarios = reference.scenarios();
    List<Boolean> expected =
        scenarios.stream()
            .map(new ReferenceSimulator(loop)::simulate)
            .map(RunResult::stopReached)
            .toList();

    assertThat(expected).contains(true, false);
    assertThat(Runs.all(Kernel.scalar(loop), scenarios))
        .map(RunResult::stopReached)
        .isEqualTo(expected);
  }
}
