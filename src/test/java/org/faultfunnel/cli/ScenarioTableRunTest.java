package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.faultfunnel.api.CampaignResults;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a user's table to the results, the screen and the report. */
class ScenarioTableRunTest {
  private static final Path TABLES = Path.of("src/test/resources/tables");

  @TempDir Path folder;

  @Test
  void aWorkbooksLabelsReachEveryOutputAsText() throws IOException, SQLException {
    Path out = folder.resolve("out");
    Invocation run = run("lock.yaml", TABLES.resolve("cases.xlsx"), out).expecting(0);
    assertThat(run.err()).contains("nothing is read from 'Sheet'");
    assertThat(run.out()).contains("run 0: held; id: TC-01; description: baseline", "1 (TC-02)");
    assertThat(
            DuckDb.query(
                "select run, id, description from '%s/runs/*.parquet' order by 1".formatted(out)))
        .containsExactly(
            List.of(0L, "TC-01", "baseline"), List.of(1L, "TC-02", "<b>jam</b> in the turn"));
    assertThat(out.resolve("report.html"))
        .content()
        .contains("TC-01", "baseline", "TC-02", "&lt;b&gt;jam&lt;/b&gt; in the turn")
        .doesNotContain("<b>jam");

    assertThat(Invocation.withoutSpark("replay", out, "--run", 1).expecting(0).out())
        .contains("id: TC-02\ndescription: <b>jam</b> in the turn\n", "bit for bit");
    assertThat(out.resolve("replays/run-1/plots.html")).content().contains("&lt;b&gt;jam");
    CampaignResults results = CampaignResults.open(out.toString());
    assertThat(results.run(1).text("id")).isEqualTo("TC-02");
    assertThatThrownBy(() -> results.job().simulate(Map.of("u1_lock_time", 1.0, "id", 1.0)))
        .hasMessageContaining("unknown column 'id'");

    String exported = Invocation.withoutSpark("export", out).expecting(0).out();
    assertThat(exported).contains(",u1_lock_time,id,description\n", ",,TC-01,baseline\n");
    Path again = Files.writeString(folder.resolve("runs.csv"), exported);
    assertThat(run("lock.yaml", again, out).expecting(0).err()).contains("All runs are stored");
  }

  @Test
  void manyLabelsStayWithTheirRunsAndTheWorstAreListed() throws IOException, SQLException {
    StringBuilder rows = new StringBuilder("case,motor_loss_time\n");
    for (int row = 0; row < 300; row++) {
      rows.append("%04d,%s\n".formatted(row, row == 207 ? "0.5" : ""));
    }
    Path table = Files.writeString(folder.resolve("t.csv"), rows);
    Path out = folder.resolve("out");
    Invocation run =
        Invocation.onThreads("run", SmallJob.in(folder), "--scenarios", table, "--out", out);
    assertThat(run.out()).contains("The 10 worst cases\n  run 207: violated; case: 0207\n");
    String matching =
        "select count(*) from '%s/runs/*.parquet' where \"case\" = lpad(run::text, 4, '0')";
    assertThat(DuckDb.query(matching.formatted(out))).containsExactly(List.of(300L));
    assertThat(out.resolve("report.html")).content().contains("These are 100 of 300 runs");
  }

  @Test
  void losingBothDrivesAtADurationViolates() throws IOException {
    Path out = folder.resolve("out");
    run("cart.yaml", TABLES.resolve("timedelta.parquet"), out).expecting(0);
    assertThat(CampaignResults.open(out.toString()).run(0).outcome()).isEqualTo("violated");
  }

  private static Invocation run(String job, Path table, Path out) {
    return Invocation.onThreads("run", TABLES.resolve(job), "--scenarios", table, "--out", out);
  }
}
