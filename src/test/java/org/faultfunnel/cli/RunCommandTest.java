package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path folder;
  private Path job;
  private Path out;

  @BeforeEach
  void writeJob() throws IOException {
    job = SmallJob.in(folder);
    out = folder.resolve("my results [1]");
  }

  @Test
  void theScreenGivesOutcomesWorstRunsAndTheFolder() throws SQLException {
    out = folder.resolve("results");
    Invocation run = run().expecting(0);

    List<Object> expected =
        DuckDb.query(
                "select count(motor_loss_time), arg_min(run, margin_0) from '%s/runs/*.parquet'"
                    .formatted(out))
            .get(0);
    assertThat(run.out())
        .startsWith("One motor\n40 runs from seed 1")
        .containsPattern("\nviolated +" + expected.get(0) + " +0\\.\\d+ +0\\.\\d+ to 0\\.\\d+\n")
        // 1 − 0.025^(1/40) = 0.088097, rounded outwards.
        .containsPattern("\nunresolved +0 +0 +0 to 0.0881\n")
        .containsPattern("\nmargin_0 .* " + expected.get(1) + "\n")
        .containsPattern("\n  violated +0 +" + expected.get(0) + "\n")
        .contains("input_peak_motor")
        .endsWith("Results: " + out + "\n");
    assertThat(run.err()).startsWith("Starting Spark\nSimulating 40 runs\n").doesNotContain("\r");
  }

  @Test
  void aFailedAssumptionIsAWarningAndLeavesNoRunGuaranteed() throws IOException, SQLException {
    out = folder.resolve("results");
    Files.writeString(
        job,
        SmallJob.TEXT
            .replace("type: loss", "type: bias, offset: 0.1")
            .replace("controller:", "controller:\n  weight: [[-1]]\n  gain-limit: 5"));

    assertThat(run("--runs", 2).expecting(0).err()).containsPattern("^Warning: .* fails: ");
    assertThat(
            DuckDb.query(
                "select distinct alpha, stop_reached, gain_limited, guaranteed from '%s/runs/*.parquet'"
                    .formatted(out)))
        .containsExactly(List.of(-2.0, false, true, false));
    assertThat(export("runs")).contains(",-2.0,false,true,false,");
  }

  @Test
  void theStoredJobGivesTheSameRuns() {
    run("--runs", 9, "--seed", 5).expecting(0);
    String first = export("runs");
    job = out.resolve("job.yaml");
    run("--overwrite").expecting(0);
    assertThat(export("runs")).isEqualTo(first).hasLineCount(10);
    run("--overwrite", "--seed", 6).expecting(0);
    assertThat(export("runs")).isNotEqualTo(first);
  }

  @Test
  void runsCanBeFedBackEvenIntoTheirOwnFolder() throws IOException {
    run().expecting(0);
    String first = export("runs");
    Path csv = Files.writeString(folder.resolve("runs.csv"), first);
    for (Path table : List.of(out.resolve("runs"), csv)) {
      run("--overwrite", "--scenarios", table).expecting(0);
      assertThat(export("runs")).isEqualTo(first);
    }
  }

  @Test
  void aTableKeepsItsRunNumbersAndConstantsAndGetsNoProbability() throws SQLException {
    Path table = folder.resolve("table.parquet");
    DuckDb.query(
        "copy (from (values (70, 0.5, 30), (3, null, null))"
            + " t(run, motor_loss_time, motor_loss_sharpness)) to '"
            + table
            + "'");

    assertThat(run("--scenarios", table).expecting(0).out())
        .contains("no random sample")
        .doesNotContain("interval");
    assertThat(export("runs"))
        .matches("run,.*,motor_loss_sharpness\n70,violated,.*,0.5,30.0\n3,held,.*,,\n");
    assertThat(export("outcomes")).contains("\nheld,1,,,,1,0\n", "\nviolated,1,,,,0,1\n");
  }

  @Test
  void anUnresolvedRunIsStoredAndGivesStatus3() throws IOException {
    Files.writeString(
        job,
        """
        format: 1
        name: A hidden state that overflows
        model:
          {name: m, states: [x, z], inputs: [a], outputs: [y],
           A: [[0, 0], [0, 400]], B: [[1], [0]], C: [[1, 0]]}
        duration: 10
        initial-state: {z: 1}
        reference: {y: sin(t)}
        controller: {funnels: [{radius: 0.2}]}
        sampling: {runs: 2}
        """);
    assertThat(run().expecting(3).out())
        .contains("2 runs did not reach the end. The first is run 0: ");
    assertThat(export("outcomes")).contains("\nunresolved,2,1.0,");
  }

  @Test
  void resultsAreReplacedOnlyOnRequestAndAUsersNotesStay() throws IOException {
    run().expecting(0);
    Path notes = Files.writeString(out.resolve("notes.txt"), "mine");

    assertThat(Invocation.withoutSpark("run", job, "--out", out, "--seed", 2).expecting(2).err())
        .contains("sampling.seed: 1 there, 2 here", "--overwrite");
    assertThat(export("runs")).hasLineCount(41);

    run("--overwrite", "--runs", 3).expecting(0);
    assertThat(export("runs")).hasLineCount(4);
    assertThat(notes).hasContent("mine");
  }

  @Test
  void exportNamesADamagedOrMissingPart() throws IOException {
    run().expecting(0);
    Path part = out.resolve("runs/part-000000000000-000000000039.parquet");
    byte[] bytes = Files.readAllBytes(part);
    bytes[100] ^= 1;
    Files.write(part, bytes);
    assertThat(Invocation.withoutSpark("export", out).expecting(4).err()).contains(part.toString());

    Files.delete(part);
    assertThat(Invocation.withoutSpark("export", out).expecting(4).err())
        .contains("lacks rows 0 to 39");
  }

  @Test
  void exportRefusesAnUnfinishedCampaignAndANewerFormat() throws IOException {
    run().expecting(0);
    Path manifest = out.resolve("manifest.json");
    String complete = Files.readString(manifest);

    Files.writeString(manifest, complete.replace("complete", "running"));
    assertThat(Invocation.withoutSpark("export", out).expecting(2).err()).contains("unfinished");

    Files.writeString(manifest, complete.replace("\"format\" : 1", "\"format\" : 2"));
    assertThat(Invocation.withoutSpark("export", out).expecting(2).err()).contains("format 2");
  }

  private Invocation run(Object... options) {
    return Invocation.withSpark(
        Stream.concat(Stream.of("run", job, "--out", out), Stream.of(options)).toArray());
  }

  private String export(String table) {
    return Invocation.withoutSpark("export", out, "--table", table).expecting(0).out();
  }
}
