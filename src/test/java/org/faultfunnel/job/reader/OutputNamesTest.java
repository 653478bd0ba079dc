package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.faultfunnel.job.reader.EditedJobs.firstRun;
import static org.faultfunnel.job.reader.EditedJobs.input;
import static org.faultfunnel.job.reader.EditedJobs.set;

import java.io.IOException;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputNamesTest {
  private static final String JOB =
      """
      duration: 1
      model:
        states: [x, v]
        inputs: [u]
        outputs: {y: twice + v}
        definitions: {once: x, twice: 2*once}
        dynamics: {x: 0, v: 0}
      initial-state: {x: 1, v: 3}
      reference: {y: 5}
      sensors: [{state: x, bias: 0.25}]
      controller: {law: formulas, funnels: [radius: 9], commands: {u: y}}
      monitors: {seen: y}
      """;

  @Test
  void anOutputAndAParameterOfOneNameAreRefused() throws IOException {
    String yaml = input("output-name-clash");
    assertThatThrownBy(() -> set(yaml))
        .hasMessageContainingAll("job.yaml:17: monitors.miss", "'speed' is ambiguous", "Rename");
    assertThatThrownBy(() -> set(yaml, "monitors={}", "requirements=[]"))
        .hasMessageContainingAll("commands.throttle", "'speed' is ambiguous");
    assertThat(JobReader.parseStored(yaml).loop().flight().monitors().get(0).expression().names())
        .containsExactly("speed", "reference_speed");
  }

  /** y is 2·1 + 3, and 2·1.25 + 3 as measured. */
  @Test
  void anOutputIsMeasuredInALawAndTrueInAMonitor() {
    RunResult run = firstRun(set(JOB));
    assertThat(run.commandPeaks()[0]).isCloseTo(5.5, within(1e-12));
    assertThat(run.monitored().greatest()[0]).isCloseTo(5, within(1e-12));
  }

  @Test
  void anOutputOfMatricesIsItsRowOfC() {
    Job job =
        set(
            JOB,
            "model={states: [x, v], inputs: [u], outputs: [y], A: [[0, 0], [0, 0]], B: [[0], [0]], C: [[2, 1]]}",
            "controller={law: linear, funnels: [radius: 9], measures: [y], D: [[2]]}");
    assertThat(firstRun(job).commandPeaks()[0]).isCloseTo(11, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parameters.y=5                                                          | a parameter
          signals.y=5*t                                                           | a signal
          model.defaults.y=5                                                      | default
          model.definitions.y=2*x                                                 | a definition
          model.definitions.y=2*x; monitors={}                                    | a definition
          controller.definitions.y=2*abs(x) + v                                   | a definition
          controller.states.y=-y                                                  | a state of the law
          model.outputs={x: 5*x}; reference={x: 5}; monitors={m: x}               | a state
          parameters.y=5; monitors={}; controller.commands.u=0; disturbance.v=-y  | a parameter
          """)
  void everyNamesakeThatDiffersIsRefused(String settings, String kind) {
    assertThatThrownBy(() -> set(JOB, settings.split("; ", -1)))
        .hasMessageContainingAll("is ambiguous: it names the output", kind);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "controller.definitions.y=v + x + x",
        "model.definitions.y=twice + v; model.outputs.y=y"
      })
  void aNamesakeOfTheSameValueIsNoClash(String settings) {
    assertThat(firstRun(set(JOB, settings.split("; ", -1))).commandPeaks()[0])
        .isCloseTo(5.5, within(1e-12));
  }
}
