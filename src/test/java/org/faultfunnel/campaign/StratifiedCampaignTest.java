package org.faultfunnel.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.faultfunnel.store.Replay;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.StoredCampaign;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A cart stays in its funnel unless it loses both motors early. Each is lost with probability 1e-5,
 * and one of them early in half of its losses, so a violation has the probability 5e-11.
 */
class StratifiedCampaignTest {
  private static final double EXACT = 5e-11;
  @TempDir static Path folders;
  private static Path whole;

  private static TinyCampaign campaign(int runs) {
    return new TinyCampaign(
        """
        model: {states: [x], inputs: [a, b], outputs: [y], A: [[0]], B: [[1, 1]], C: [[1]]}
        duration: 1
        reference: {y: t}
        controller: {funnels: [{radius: 0.5}]}
        faults:
          - {actuator: a, type: loss, probability: 1e-5, time: {uniform: [0, 0.1]}}
          - {actuator: b, type: loss, probability: 1e-5, time: {choice: [0.1, 5]}}
        sampling: {method: stratified, runs: %s}
        requirements: [{name: Tracks, holds: margin_0 > 0, failure-probability: 1e-9}]
        """
            .formatted(runs),
        null,
        false);
  }

  @BeforeAll
  static void run() throws IOException {
    whole = folders.resolve("whole");
    campaign(1000).run(whole);
  }

  @Test
  void theEstimateIsTheWeightedMeanAndItsIntervalHoldsTheAnswer() throws SQLException {
    List<Object> row =
        query(
            "select probability, lower, upper from '%s/outcomes/*.parquet' where outcome = 'violated'");
    assertThat((Double) row.get(0)).isCloseTo(EXACT, withinPercentage(20));
    assertThat(EXACT).isBetween((Double) row.get(1), (Double) row.get(2));
    List<Object> means =
        query(
            "select avg(weight * (outcome = 'violated')::int), avg(weight) from '%s/runs/*.parquet'");
    assertThat((Double) means.get(0)).isCloseTo((Double) row.get(0), withinPercentage(1e-9));
    assertThat((Double) query("select sum(probability) from '%s/outcomes/*.parquet'").get(0))
        .isCloseTo(1, withinPercentage(1e-12));
    assertThat((Double) means.get(1)).isCloseTo(1, withinPercentage(1e-4));
  }

  @Test
  void singleFaultsThatNeverFailedStillKeepTheVerdictOpen() throws SQLException {
    // By the rule of three they alone need 2e-5 · 3 / 1e-9 runs.
    List<Object> row = query("select verdict, runs_to_settle from '%s/requirements/*.parquet'");
    assertThat(row.get(0)).isEqualTo("INCONCLUSIVE");
    assertThat((Double) row.get(1)).isBetween(60_000.0, 200_000.0);
  }

  @Test
  void extendingAndMendingChangeNoRowAndNoPlan() throws IOException, SQLException {
    Path out = folders.resolve("extended");
    campaign(230).run(out);
    assertThat(TinyCampaign.export(whole, "runs")).startsWith(TinyCampaign.export(out, "runs"));
    Files.delete(out.resolve("plan/round-01.parquet"));
    Files.delete(out.resolve("runs/part-000000000000-000000000049.parquet"));

    assertThat(campaign(1000).run(out).simulated).isEqualTo(770 + 50);
    for (String table : ResultsFolder.TABLES) {
      if (!table.equals(ResultsFolder.REQUIREMENTS)) {
        assertThat(TinyCampaign.export(out, table)).isEqualTo(TinyCampaign.export(whole, table));
      }
    }
    // A further look has another upper bound, and all else alike.
    String rest = "select * exclude (upper, caveats) from '%s/requirements/*.parquet'";
    assertThat(DuckDb.query(rest.formatted(out))).containsExactly(query(rest));
  }

  @Test
  void aRunReplaysWithItsWeight() throws IOException {
    Replay replay = Replay.of(StoredCampaign.open(whole.toString()), 777);
    assertThat(replay.differences()).isEmpty();
    assertThat(replay.history().result().scenario().weight()).isNotEqualTo(1);
  }

  private static List<Object> query(String sql) throws SQLException {
    return DuckDb.query(sql.formatted(whole)).get(0);
  }
}
