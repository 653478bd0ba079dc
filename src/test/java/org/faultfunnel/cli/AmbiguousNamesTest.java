package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmbiguousNamesTest {
  /** Γ L K = 0.1 by the pseudoinverse, so the theorem's α is 0.2. The state ends near 0.56 rad. */
  private static final String PULL_UP =
      """
      duration: 8
      model:
        states: [%s, q]
        inputs: [%s, right]
        outputs: [%s]
        A: [[-0.7, 1], [-3, -1]]
        B: [[0, 0], [-4, -4]]
        C: [[0, 1]]
      parameters: {pull: 0.4}
      reference: {%3$s: "pull*step(2, 2)"}
      controller: {weight: pseudoinverse, weight-scale: 0.1, funnels: [{radius: 0.05}]}
      sampling: {runs: 1}
      requirements:
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      alpha | left  | q     | abs(alpha) < 0.26 | final_alpha       | write theorem.alpha
      Alpha | left  | q     | 0.26 > alpha      | final_Alpha       | write theorem.alpha
      aoa   | alpha | q     | alpha < 1         | input_peak_alpha  | write theorem.alpha
      aoa   | left  | alpha | alpha < 1         | margin_0          | write theorem.alpha
      steps | left  | q     | steps < 1e6       | final_steps       | rename the state
      aoa   | left  | pull  | pull < 1          | margin_0          | rename the output
      """)
  void aNameWithTwoMeaningsIsRefusedWithBothRemedies(
      String state, String input, String output, String holds, String first, String second)
      throws IOException {
    assertThat(
            Invocation.withoutSpark("check", job(state, input, output, holds)).expecting(2).err())
        .contains("job.yaml:14", "is ambiguous", first, second);
  }

  @Test
  void aSearchRefusesItToo() throws IOException {
    Path job = job("alpha", "left", "q", "margin_0 > 0");

    assertThat(
            Invocation.withoutSpark("search", job, "--maximize", "alpha", "--out", folder)
                .expecting(2)
                .err())
        .contains("is ambiguous");
  }

  @Test
  void eachRemedyJudgesWhatItNames() throws IOException {
    Path job =
        job(
            "alpha",
            "left",
            "q",
            "abs(final_alpha) < 15*pi/180",
            "abs(theorem.alpha - 0.2) < 1e-12");

    assertThat(
            Invocation.onThreads("run", job, "--out", folder.resolve("results")).expecting(1).out())
        .contains("FAIL: abs(final_alpha)", "PASS: abs(theorem.alpha")
        .doesNotContain("CAUTION");
  }

  @Test
  void alphaKeepsItsMeaningWhereThePlantHasNoSuchNameAndTheVerdictSaysWhich() throws IOException {
    assertThat(
            Invocation.onThreads(
                    "run",
                    job("alpha_rad", "left", "q", "alpha > 0"),
                    "--out",
                    folder.resolve("results"))
                .expecting(0)
                .out())
        .contains("CAUTION: alpha is the theorem's α");
  }

  private Path job(String state, String input, String output, String... conditions)
      throws IOException {
    StringBuilder text = new StringBuilder(PULL_UP.formatted(state, input, output));
    for (String holds : conditions) {
      text.append("  - {holds: %s, failure-probability: 0.01}\n".formatted(holds));
    }
    return Files.writeString(folder.resolve("job.yaml"), text);
  }
}
