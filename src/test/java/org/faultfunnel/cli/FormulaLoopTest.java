package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A model of formulas under another law, through each command. Some of its draws have no trim. */
class FormulaLoopTest {
  private static final String JOB =
      """
      duration: 3
      parameters: {load: {uniform: [-0.5, 4], nominal: 1}}
      model:
        states: [height]
        inputs: [rotor]
        outputs: {y: height}
        dynamics: {height: rotor^2 - load}
      trim: {solve: {hover: 1}, steady: [height], inputs: {rotor: hover}}
      reference: {y: 0.2*sin(t)}
      computer: {period: 0.05}
      limits: {rotor: [0, 1.9]}
      monitors: {lift: rotor^2}
      controller:
        law: formulas
        funnels: [radius: 0.5]
        commands: {rotor: 2*(reference_y - height)}
      faults: [{actuator: rotor, type: loss, probability: 0.3, time: 1}]
      requirements:
        - {holds: margin_0 > 0, failure-probability: 0.1}
        - {holds: trim_hover < 2, failure-probability: 0.01}
      sampling: {runs: 80}
      """;

  @TempDir static Path folder;
  private static Path job;
  private static Path results;

  @BeforeAll
  static void runTheCampaign() throws IOException {
    job = Files.writeString(folder.resolve("hover.yaml"), JOB);
    results = folder.resolve("results");
    assertThat(Invocation.withSpark("run", job, "--out", results).expecting(1).out())
        .contains("a law of formulas", "has no trim")
        .doesNotContain("AUDIT");
  }

  @Test
  void aRunWithoutATrimIsUnresolvedAndPassesNothing() throws SQLException {
    assertThat(
            DuckDb.query(
                """
        select bool_and((outcome = 'unresolved') = (load < 0 or load > 1.9 * 1.9)), bool_and((margin_0 is null) = (outcome = 'unresolved')),
          max(abs(trim_hover * trim_hover - load)) < 1e-12
        from '%s/runs/*.parquet'"""
                    .formatted(results)))
        .containsExactly(List.of(true, true, true));
    assertThat(DuckDb.query("select verdict from '%s/requirements/*.parquet'".formatted(results)))
        .containsExactly(List.of("FAIL"), List.of("INCONCLUSIVE"));
    assertThat(Invocation.withoutSpark("export", results).expecting(0).out())
        .contains("trim_hover")
        .doesNotContain("gain_0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"outcome = 'held'", "load < 0", "load > 3.7"})
  void anyRunReplays(String condition) throws SQLException {
    Object run =
        DuckDb.query(
                "select min(run) from '%s/runs/*.parquet' where %s".formatted(results, condition))
            .get(0)
            .get(0);

    assertThat(Invocation.withoutSpark("replay", results, "--run", run).expecting(0).out())
        .contains("bit for bit")
        .doesNotContain("NaN");
  }

  @Test
  void aSearchFindsTheLoss() {
    assertThat(
            Invocation.withSpark(
                    "search",
                    job,
                    "--minimize",
                    "margin_0",
                    "--simulations",
                    100,
                    "--out",
                    folder.resolve("worst"))
                .out())
        .contains("rotor_loss");
  }

  /** About the trim, the loop is ḣ = −4 h, so it bears the gain 2/(4·0.05). */
  @Test
  void checkGivesTheTrimAndTheMargins() throws IOException {
    JsonNode json =
        new ObjectMapper()
            .readTree(Invocation.withoutSpark("check", job, "--json").expecting(0).out());

    assertThat(json.at("/trim/hover").asDouble()).isEqualTo(1);
    assertThat(json.at("/stability/gain_range/1").asDouble()).isCloseTo(10, within(1e-4));
    assertThat(json.at("/stability/delay_margin").asDouble())
        .isCloseTo(Math.PI / 8 - 0.025, within(2e-3));
    assertThat(json.at("/stability/after_loss/rotor/delay_margin").asText()).isEqualTo("Infinity");
    assertThat(Invocation.withoutSpark("check", job).expecting(0).out())
        .contains("Nominal trim", "is local", "0 to 10");
  }

  @Test
  void runWarnsOfAGainLimitAtWhichTheLoopIsUnstable() throws IOException {
    Path funnel =
        Files.writeString(
            folder.resolve("funnel.yaml"),
            JOB.replace("law: formulas", "gain-limit: 5").replaceFirst("  commands: .*\n", ""));

    assertThat(
            Invocation.withSpark("run", funnel, "--runs", 2, "--out", folder.resolve("funnel"))
                .err())
        .contains("unstable above 10", "Lower gain-limit to 2.5");
  }
}
