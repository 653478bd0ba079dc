package org.faultfunnel.report.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.scope.Origin;
import org.faultfunnel.model.Loop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopWordsTest {
  private static final String LINEAR = "law: linear, measures: [x], D: [[-2]], ";

  /** The normal distribution leaves 0.1 % beyond 3.09 standard deviations. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0                          | no delay
          30                         | a delay of 0.03 s
          {uniform: [10, 50]}        | a delay between 0.01 and 0.05 s
          {choice: [40, 20, 30]}     | a delay between 0.02 and 0.04 s
          {normal: [30, 1]}          | a delay nearly always between 0.02691 and 0.03309 s
          """)
  void theDelayIsGivenInSeconds(String milliseconds, String words) {
    Loop loop =
        integrator(
            "",
            "parameters: {ms: %s}\ncomputer: {period: 0.02, delay: ms/1000}"
                .formatted(milliseconds));

    assertThat(LoopDescription.parts(loop)).contains("a 50 Hz computer with " + words);
    assertThat(LoopDescription.parts(loop, true)).contains("the delay 'ms");
  }

  @Test
  void everyLawIsNamed() {
    assertThat(LoopDescription.parts(integrator("", ""))).contains("flown by the funnel law.");
    assertThat(LoopDescription.parts(integrator(LINEAR, ""))).contains("a static linear law");
  }

  /** ẋ = −2 x bears the delay π/4. */
  @Test
  void marginsAreGivenWhereTheTheoremDoesNotApply() {
    StabilityWords words = StabilityWords.of(integrator(LINEAR, "")).orElseThrow();

    assertThat(words.rows()).containsExactly(List.of("all commands", "above 0", "0.7854 s"));
    assertThat(words.isAlarming()).isFalse();
    assertThat(
            StabilityWords.of(integrator(LINEAR.replace("-2", "2"), "")).orElseThrow().isAlarming())
        .isTrue();
    assertThat(StabilityWords.of(integrator("", ""))).isEmpty();
  }

  private static Loop integrator(String law, String further) {
    String job =
        """
        duration: 1
        model: {states: [x], inputs: [u], outputs: [y], A: [[0]], B: [[1]], C: [[1]]}
        reference: {y: 0}
        controller: {%sfunnels: [radius: 1]}
        %s
        """
            .formatted(law, further);
    return JobReader.parse(job, "job.yaml", InputFiles.LOCAL, Origin.USER, List.of()).loop();
  }
}
