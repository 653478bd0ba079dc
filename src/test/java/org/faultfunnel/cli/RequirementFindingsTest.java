package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.campaign.DuckDb;
import org.faultfunnel.store.StoredCampaign;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cart with two motors. It tracks with either, but one alone must push twice as hard. */
class RequirementFindingsTest {
  private static final String JOB =
      """
      model: {states: [x], inputs: [front, rear], outputs: [y], A: [[0]], B: [[1, 1]], C: [[1]], units: {front: kN}}
      duration: 4
      reference: {y: t}
      controller: {funnels: [radius: 2]}
      monitors: {lag: reference_y - x}
      faults:
        - {actuator: front, type: loss, probability: 1e-9, time: {uniform: [0, 1]}}
        - {actuator: rear, type: loss, probability: 0.2, time: {uniform: [0, 1]}}
      requirements:
        - {name: Front, holds: input_peak_front < 0.7, failure-probability: 0.5}
        - {name: Rear, holds: input_peak_rear < 0.7, failure-probability: 0.5}
        - {name: Lag, holds: "2*max(max_lag, -min_lag) < 3", failure-probability: 0.5}
      sampling: {runs: 60}
      """;

  @TempDir Path folder;

  @Test
  void causesAndSingleFaultsAreFoundWithNoViolation() throws Exception {
    Path out = run(JOB, "out");

    assertThat(
            DuckDb.query(
                "select requirement, faults[1], \"order\", conditional from '%s/causes/*.parquet'"
                    .formatted(out)))
        .containsExactly(
            List.of("Front", "rear_loss", 1L, 1.0), List.of("Rear", "front_loss", 1L, 1.0));
    String page = Files.readString(out.resolve("report.html"));
    assertThat(page)
        .contains(
            "Peak of front (kN)",
            "2 of the 2 faults",
            "[[0.0,1.5],[4.0,1.5]]",
            "[[0.0,-1.5],[4.0,-1.5]]");
    // The campaign never drew this fault.
    assertThat(page)
        .containsPattern(">front_loss</summary>[^\n]*>0 of ([\\d,]+)<[^\n]*failing\">\\1 of \\1<")
        .contains(" --single-fault front_loss<");

    Path again = out.resolve("replays/single-faults");
    Invocation.withSpark(
            "run",
            out.resolve("job.yaml"),
            "--scenarios",
            out.resolve("single-faults.csv"),
            "--out",
            again)
        .expecting(1);
    assertThat(Invocation.withoutSpark("replay", again, "--run", 1).expecting(0).out())
        .contains("(front_loss)")
        .doesNotContain("rear_loss");

    // Units change no run.
    Files.writeString(folder.resolve("job.yaml"), JOB.replace("kN", "N"));
    assertThat(Invocation.withSpark("run", folder.resolve("job.yaml"), "--out", out).err())
        .contains("none is simulated");
  }

  @Test
  void stratifiedSamplingSendsMoreRunsWhereTheFollowedRequirementFails() throws Exception {
    String stratified =
        JOB.replace("1e-9", "0.2")
            .replace("{runs: 60}", "{runs: 500, method: stratified, follow: NAME}");
    String share =
        "select avg((front_loss_time is null and rear_loss_time is not null)::int) from '%s/runs/*.parquet' where run >= 100";

    Path front = run(stratified.replace("NAME", "Front"), "front");
    Path rear = run(stratified.replace("NAME", "{holds: input_peak_rear < 0.7}"), "rear");

    assertThat((double) DuckDb.query(share.formatted(front)).get(0).get(0))
        .isGreaterThan(1.5 * (double) DuckDb.query(share.formatted(rear)).get(0).get(0));
    assertThat(StoredCampaign.open(front.toString()).job().sampling().followed().text())
        .isEqualTo("input_peak_front < 0.7");
  }

  private Path run(String job, String name) throws IOException {
    Path out = folder.resolve(name);
    Invocation.withSpark("run", Files.writeString(folder.resolve("job.yaml"), job), "--out", out)
        .expecting(0);
    return out;
  }
}
