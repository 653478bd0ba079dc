package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.job.check.JobWarnings;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobWarningsTest {
  private static List<String> ofInput(String folder) {
    return JobWarnings.of(JobReader.read(Path.of("src/test/resources/inputs", folder, "job.yaml")));
  }

  private static List<String> ofCart(String... replacements) {
    return JobWarnings.of(JobReader.parse(SampleJobs.cart(replacements)));
  }

  @Test
  void aWeightOnADrawnParameterIsSaidToBeFrozen() {
    assertThat(ofInput("frozen-weight"))
        .singleElement()
        .asString()
        .contains("frozen at the nominal speed = 100", "law: formulas");
    assertThat(
            ofCart(
                "pseudoinverse",
                "[[k], [1]]",
                "parameters:\n  drag: {uniform: [0.5, 1.5]}",
                "parameters:\n  drag: {uniform: [0.5, 1.5]}\n  k: 2*drag"))
        .singleElement()
        .asString()
        .contains("drag = 1");
    assertThat(ofCart("pseudoinverse", "[[k], [1]]", "parameters:", "parameters:\n  k: 2"))
        .isEmpty();
    assertThat(ofCart()).isEmpty();
  }

  /** ½ erfc(0.1) is 0.444. */
  @Test
  void aNegativeTimeThatLeavesTheOnsetUnfinishedGetsTheTimeToWrite() {
    assertThat(ofInput("negative-time"))
        .singleElement()
        .asString()
        .contains("u_decay", "44 %", "write time: -4 or earlier");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type: loss, time: -0.01                                    | -0.2
          type: saturation, level: 1, time: -0.01                    | -0.04
          type: bias, offset: 1, time: -1, sharpness: 0.3            | -14
          type: decay, remaining: 0, time: {uniform: [-5, 0]}        | -4
          type: decay, remaining: 0, time: {choice: [5, -1, -9]}     | -4
          type: loss, time: -1, sharpness: {uniform: [0.5, 20]}      | -7.7
          type: decay, remaining: 0, time: -4                        |
          type: decay, remaining: 0, time: {uniform: [-5, 10]}       |
          type: decay, remaining: 0, time: {normal: [-20, 1]}        |
          type: decay, remaining: 0, time: 0                         |
          type: loss, time: -1                                       |
          type: lock, time: -0.001                                   |
          """)
  void onlyAnOnsetThatWasMeantToBeOverIsWarnedOf(String fault, @Nullable String advised) {
    List<String> warnings = ofCart("faults:", "faults:\n  - {actuator: right, " + fault + "}");
    if (advised == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains("time: " + advised + " or");
    }
  }

  @Test
  void aCommonCauseGetsTheTimeOfItsSlowestFault() {
    String cause =
        """
        common-causes:
          - name: supply
            time: -0.01
            faults: [{actuator: left, type: loss}, {actuator: right, type: decay, remaining: 0}]
        sampling:""";
    assertThat(ofCart("sampling:", cause)).singleElement().asString().contains("time: -4 or");
  }

  @Test
  void aModelThatNamesAnOutputsNamesakeIsTold() {
    String job =
        """
        duration: 1
        parameters: {speed: 80}
        model: {states: [v], inputs: [u], outputs: {speed: v}, dynamics: {v: u - 0.01*%s}}
        reference: {speed: speed}
        initial-state: {v: speed}
        controller: {law: formulas, funnels: [radius: 1], commands: {u: 80 - v}}
        """;

    assertThat(JobWarnings.of(JobReader.parseStored(job.formatted("speed"))))
        .singleElement()
        .asString()
        .contains("'speed' is the constant of that name, and not the output");
    assertThat(JobWarnings.of(JobReader.parseStored(job.formatted("v")))).isEmpty();
  }
}
