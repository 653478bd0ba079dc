package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders that the release 0.1.0 wrote. All expected values are what it stored or printed. */
class ReleasedFoldersTest {
  private static final Path RELEASED = Path.of("src/test/resources/golden/release-0.1.0");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "plain, 60",
    "stratified, 200",
    "table, 4",
    "ambiguous-name, 1",
    "round-off, 1",
    "../release-0.2.0/flight, 40",
    "../release-0.2.0/formulas, 24",
    "../release-0.2.0/study/results/soft_model.defaults.drag-4, 30"
  })
  void exportGivesEveryStoredRow(String name, long runs) throws IOException, SQLException {
    Path csv =
        Files.writeString(folder.resolve("runs.csv"), export(RELEASED.resolve(name), "runs"));
    String both =
        "from '%s/*.parquet' intersect from '%s'"
            .formatted(RELEASED.resolve(name).resolve("runs"), csv);

    assertThat(DuckDb.query("select count(*) from (" + both + ")")).containsExactly(List.of(runs));
  }

  @ParameterizedTest
  @CsvSource({"plain, 0", "stratified, 0", "table, 1"})
  void reportRebuildsTheStoredTables(String name, int status) throws IOException, SQLException {
    Path copy = copyOf(name);

    Invocation.onThreads("report", copy).expecting(status);

    for (String table : List.of("runs", "outcomes", "summary")) {
      assertThat(export(copy, table)).as(table).isEqualTo(export(RELEASED.resolve(name), table));
    }
    String stored = "'%s/%s/*.parquet'";
    assertThat(
            DuckDb.query(
                "select * exclude (encounters, run_estimate, caveats) from "
                    + stored.formatted(copy, "requirements")))
        .isEqualTo(
            DuckDb.query("from " + stored.formatted(RELEASED.resolve(name), "requirements")));
    // The estimates of cut sets now count the stored runs too, so they agree within their bounds.
    assertThat(
            DuckDb.query(
                "select coalesce(new.lower <= old.upper and old.lower <= new.upper, new.faults is not null) from %s old left join %s new on old.faults = new.faults"
                    .formatted(
                        stored.formatted(RELEASED.resolve(name), "cut_sets"),
                        stored.formatted(copy, "cut_sets"))))
        .isNotEmpty()
        .containsOnly(List.of(true));
  }

  @ParameterizedTest
  @CsvSource({
    "plain, 0",
    "plain, 51",
    "stratified, 146",
    "table, 11",
    "table, 40",
    "ambiguous-name, 0"
  })
  void replayGivesTheStoredBits(String name, int run) {
    assertThat(
            Invocation.withoutSpark("replay", RELEASED.resolve(name), "--run", run, "--out", folder)
                .expecting(0)
                .out())
        .contains("bit for bit");
  }

  @Test
  void anExtensionEndsAsTheReleaseWouldHave() throws IOException {
    Path copy = copyOf("plain");

    Invocation run =
        Invocation.onThreads("run", RELEASED.resolve("plain/job.yaml"), "--out", copy, "--runs", 80)
            .expecting(0);

    assertThat(run.err()).contains("20 runs");
    assertThat(export(copy, "runs"))
        .isEqualTo(Files.readString(RELEASED.resolve("plain-80-runs.csv")));
  }

  @Test
  void aLostRoundOfAStratifiedCampaignIsComputedAgain() throws IOException {
    Path copy = copyOf("stratified");
    Files.delete(copy.resolve("runs/part-000000000100-000000000199.parquet"));

    Invocation.onThreads("run", RELEASED.resolve("stratified/job.yaml"), "--out", copy)
        .expecting(0);

    assertThat(export(copy, "runs")).isEqualTo(export(RELEASED.resolve("stratified"), "runs"));
  }

  @Test
  void theSameTableIsRecognised() throws IOException {
    Invocation run =
        Invocation.onThreads(
            "run",
            RELEASED.resolve("table/job.yaml"),
            "--scenarios",
            RELEASED.resolve("table.csv"),
            "--out",
            copyOf("table"));

    assertThat(run.expecting(1).err()).contains("none is simulated");
  }

  @Test
  void anAmbiguousRequirementSaysWhatItJudged() throws IOException {
    Path copy = copyOf("ambiguous-name");
    String caution = "and NOT the state alpha";

    assertThat(Invocation.onThreads("report", copy).expecting(0).out())
        .contains("judged the theorem's α", caution);
    assertThat(copy.resolve("report.html")).content().contains(caution);
  }

  @Test
  void aJobThatRestsOnRoundOffKeepsItsMeaningAndIsWarnedOf() throws IOException {
    Path copy = copyOf("round-off");

    assertThat(Invocation.onThreads("report", copy).expecting(1).out())
        .contains("FAIL: margin_0 > 0");
    assertThat(copy.resolve("report.html")).content().contains("B(1,1) = 2.0e-17");
    assertThat(Invocation.withoutSpark("replay", copy, "--run", 0).expecting(0).out())
        .contains("guaranteed: stored true, replayed false", "bit for bit");
  }

  private Path copyOf(String name) throws IOException {
    return copy(RELEASED.resolve(name), folder);
  }

  static Path copy(Path results, Path parent) throws IOException {
    Path copy = parent.resolve(results.getFileName());
    FileUtils.copyDirectory(results.toFile(), copy.toFile());
    return copy;
  }

  static String export(Path results, String table) {
    return Invocation.withoutSpark("export", results, "--table", table).expecting(0).out();
  }
}
