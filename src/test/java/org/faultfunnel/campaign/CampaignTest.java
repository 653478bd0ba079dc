package org.faultfunnel.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.campaign.tasks.SharedSpark;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.job.Sampling;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.store.CsvExport;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.file.ProgressListener;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One campaign on the vector kernel, as others read it. Expected aggregates come from DuckDB. */
class CampaignTest {
  private static final long RUNS = 4200;
  private static final Job JOB = ReferenceCase.named("b737-faults").job();

  @TempDir static Path folders;
  private static Path whole;
  private static Recorder progress;

  private static final class Recorder implements ProgressListener {
    final List<Long> done = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    @Override
    public void advance(long count, long total) {
      done.add(count);
    }

    @Override
    public void warn(String message) {
      warnings.add(message);
    }
  }

  @BeforeAll
  static void runInOnePart() throws IOException {
    progress = new Recorder();
    whole = run(RUNS, 1, progress);
  }

  @Test
  void everyTableHasTheSameBitsAtAnyPartitionCount() throws IOException {
    for (int parts : new int[] {2, 7}) {
      Path split = run(RUNS, parts, new Recorder());
      assertThat(split.resolve("runs").toFile().list()).hasSize(parts);
      for (String table : ResultsFolder.TABLES) {
        assertThat(export(split, table)).isEqualTo(export(whole, table));
      }
    }
  }

  @Test
  void aShortCampaignOnScalarCodeIsTheStartOfALongOne() throws IOException {
    Path start = run(100, 3, new Recorder());
    assertThat(manifest(start).path("kernels").toString()).isEqualTo("[\"scalar\"]");
    assertThat(export(start, "runs")).hasLineCount(101);
    assertThat(export(whole, "runs")).startsWith(export(start, "runs"));
  }

  @Test
  void duckDbReadsEachRunOnceWithItsTypes() throws SQLException {
    assertThat(query("select count(*), count(distinct run), min(run), max(run) from runs"))
        .containsExactly(List.of(RUNS, RUNS, 0L, RUNS - 1));
    List<List<Object>> columns = query("select column_name, column_type from (describe runs)");
    assertThat(columns.stream().map(column -> column.get(0)))
        .startsWith(ResultSchema.of(JOB.loop()).names().toArray())
        .contains("rudder1_decay_remaining")
        .doesNotContain("rudder1_decay_sharpness");
    assertThat(columns)
        .contains(
            List.of("run", "BIGINT"), List.of("reason", "VARCHAR"), List.of("margin_0", "DOUBLE"));
    assertThat(query("select distinct outcome = 'held', violation_time is null from runs"))
        .containsExactlyInAnyOrder(List.of(true, true), List.of(false, false));
  }

  @Test
  void exportLosesNoBit() throws IOException, SQLException {
    Path csv = Files.writeString(folders.resolve("runs.csv"), export(whole, "runs"));
    assertThat(query("select count(*) from (from runs intersect from '" + csv + "')"))
        .containsExactly(List.of(RUNS));
  }

  @Test
  void outcomesAreTheCountsOfTheRuns() throws SQLException {
    assertThat(query("select outcome, runs, probability from outcomes where runs > 0"))
        .hasSize(3)
        .containsExactlyInAnyOrderElementsOf(
            query("select outcome, count(*), count(*) / " + RUNS + " from runs group by 1"));
    // With no event, the upper bound solves (1 − p)^n = 0.025.
    assertThat((Double) query("select upper from outcomes where runs = 0").get(0).get(0))
        .isCloseTo(1 - Math.pow(0.025, 1.0 / RUNS), withinPercentage(1e-8));
  }

  @Test
  void theSummaryAgreesWithDuckDb() throws SQLException {
    checkSummary("margin_0", "all", "margin_0");
    checkSummary("margin_1", "held", "margin_1");
    checkSummary("violation_time", "all", "violation_time");
    checkSummary("input_peak_rudder1", "held", "-input_peak_rudder1");
    checkSummary("final_yaw", "all", "-abs(final_yaw)");
    assertThat(
            query(
                "select count, coalesce(mean, min, max, q50, worst_run) is null from summary"
                    + " where metric = 'violation_time' and population = 'held'"))
        .containsExactly(List.of(0L, true));
  }

  @Test
  void theFolderHoldsOnlyWhatIsDocumented() throws IOException {
    try (Stream<Path> files = Files.walk(whole)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> whole.relativize(file).toString()))
          .containsExactlyInAnyOrder(
              ".faultfunnel-lock",
              "manifest.json",
              "job.yaml",
              "runs/part-000000000000-000000004199.parquet",
              "outcomes/part-0.parquet",
              "summary/part-0.parquet",
              "requirements/part-0.parquet",
              "cut_sets/part-0.parquet",
              "causes/part-0.parquet",
              "single_faults/part-0.parquet",
              "single-faults.csv",
              "report.html");
    }
    assertThat(Files.size(whole.resolve("runs/part-000000000000-000000004199.parquet")))
        .isLessThan(250 * RUNS);
  }

  @Test
  void theManifestSaysWhatMadeTheResults() throws IOException {
    JsonNode manifest = manifest(whole);
    assertThat(manifest.path("format").asInt()).isEqualTo(1);
    assertThat(manifest.path("state").asText()).isEqualTo("complete");
    assertThat(manifest.path("runs").asLong()).isEqualTo(RUNS);
    assertThat(manifest.path("seed").asLong()).isEqualTo(7);
    assertThat(manifest.path("job_sha256").asText()).hasSize(64);
    assertThat(manifest.at("/versions/numerics").asInt()).isEqualTo(2);
    assertThat(manifest.at("/kernels/0").asText()).isEqualTo("scalar");
  }

  @Test
  void progressRisesToTheEnd() {
    assertThat(progress.done).isSorted().endsWith(RUNS).containsOnlyOnce(RUNS);
    assertThat(progress.warnings).isEmpty();
  }

  private static void checkSummary(String metric, String population, String worstFirst)
      throws SQLException {
    String stored =
        " from summary where metric = '%s' and population = '%s'".formatted(metric, population);
    String runs = population.equals("held") ? " from runs where outcome = 'held'" : " from runs";
    assertThat(query("select count, min, max, worst_run" + stored))
        .isEqualTo(
            query(
                "select count(%1$s), min(%1$s), max(%1$s), first(run order by %2$s, run)"
                        .formatted(metric, worstFirst)
                    + runs));
    List<Object> actual = query("select mean, q01, q50, q999" + stored).get(0);
    List<Object> expected =
        query(
                ("select avg(%1$s), quantile_disc(%1$s, 0.01), quantile_disc(%1$s, 0.5),"
                            + " quantile_disc(%1$s, 0.999)")
                        .formatted(metric)
                    + runs)
            .get(0);
    for (int i = 0; i < actual.size(); i++) {
      assertThat((Double) actual.get(i))
          .as("%s, figure %d", metric, i)
          .isCloseTo((Double) expected.get(i), withinPercentage(i == 0 ? 1e-10 : 0.05));
    }
  }

  private static List<List<Object>> query(String sql) throws SQLException {
    StringBuilder views = new StringBuilder();
    for (String table : ResultsFolder.TABLES) {
      views.append(
          "create temp view %1$s as from '%2$s/%1$s/**/*.parquet';".formatted(table, whole));
    }
    return DuckDb.query(views + sql);
  }

  private static Path run(long runs, int parts, ProgressListener listener) throws IOException {
    Path out = folders.resolve(runs + " in " + parts);
    Job job = JOB.withSampling(new Sampling(runs, 7, Sampling.Method.RANDOM, null));
    Campaign.prepare(job, null, out.toString(), false)
        .run(SharedSpark.tasks(), missing -> parts, listener, results -> "", System.nanoTime());
    return out;
  }

  private static String export(Path results, String table) throws IOException {
    StringBuilder csv = new StringBuilder();
    CsvExport.write(results.toString(), table, csv);
    return csv.toString();
  }

  private static JsonNode manifest(Path results) throws IOException {
    return new ObjectMapper().readTree(results.resolve("manifest.json").toFile());
  }
}
