package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.faultfunnel.job.reader.EditedJobs.input;
import static org.faultfunnel.job.reader.EditedJobs.set;
import static org.faultfunnel.job.reader.EditedJobs.study;

import java.io.IOException;
import java.nio.file.Path;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.study.StudyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentCheckTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "shadowed, Set parameters.mass.",
    "typo-default, Did you mean 'drag'?",
    "typo-law, Did you mean 'gain'?"
  })
  void aSweepOfAWrongNameIsRefused(String study, String message) {
    Path file = EditedJobs.INPUTS.resolve("sweep-typo/" + study + ".yaml");
    assertThatThrownBy(() -> StudyReader.read(file.toString(), InputFiles.LOCAL))
        .hasMessageContainingAll(study + ".yaml:3", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model.defaults.mass=2                                          | Set parameters.mass.
          model.defaults.darg=2                                          | model.defaults.drag
          model.defaults={mass: 1, drag: 1, darg: 2}                     | model.defaults.drag
          signals.drag=2; model.defaults.drag=3                          | Set signals.drag.
          controller.definitions.gian=2                                  | controller.definitions.gain
          model.definitions.gain=2                                       | controller.definitions.gain
          parameters.gian=2                                              | controller.definitions.gain
          controller.definitions.drga=2                                  | model.defaults.drag
          controller.states.z=x - z                                      | uses controller.states.z
          parameters.formulas=2                                          | uses parameters.formulas
          parameters.a=2; signals.b=a*t                                  | uses parameters.a
          model.tables.lift={breakpoints: [0, 1], values: [0, 1]}        | uses model.tables.lift
          parameters.mass=2; model.dynamics.v=u - drag*v                 | uses parameters.mass
          """)
  void anAssignmentWithoutEffectIsRefused(String settings, String message) {
    assertThatThrownBy(() -> set(input("sweep-typo"), settings.split("; ", -1)))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "model.defaults.drag=2",
        "parameters.drag=2",
        "signals.drag=1 + sin(t)",
        "controller.definitions.gain=2",
        "parameters.k=3; controller.definitions.gain=10*k",
        "controller.states.z=x - z; controller.definitions.gain=10 + z",
        "model.definitions.power=u*v; monitors.work=power",
        "tables.k={breakpoints: [0, 1], values: [9, 8]}; controller.definitions.gain=k(x)",
        "parameters.least=0.1; requirements[1].holds=margin_0 > least"
      })
  void anAssignmentWithAnEffectIsTaken(String settings) throws IOException {
    assertThat(set(input("sweep-typo"), settings.split("; ", -1)))
        .isNotEqualTo(set(input("sweep-typo")));
  }

  @Test
  void aMisspeltMonitorWouldLeaveTheOldOneJudged() throws IOException {
    String yaml =
        input("sweep-typo").replace("margin_0 > 0", "max_speed < 1") + "monitors: {speed: v}";
    assertThatThrownBy(() -> set(yaml, "monitors.sped=2*v"))
        .hasMessageContaining("Did you mean 'speed'?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parameters.mass.nominal: [1, 2] | sweep parameters.mass.
          encounters: [1, continuous]     | severity
          exposure: [1, 2]                | rate
          observe-after-fault: [1, 2]     | outlast
          monitors.speed: [v, 2*v]        | no requirement reads
          name: [a, b]                    | labels
          duration: [10, 10.0]            | the same job
          """)
  void aSweepThatChangesNoResultIsRefused(String sweep, String message) {
    assertThatThrownBy(() -> study(folder, input("sweep-typo"), "sweep: {" + sweep + "}"))
        .hasMessageContainingAll("study.yaml:2", "the same results", message);
  }
}
