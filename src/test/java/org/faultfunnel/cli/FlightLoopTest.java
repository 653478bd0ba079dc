package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.faultfunnel.api.CampaignResults;
import org.faultfunnel.api.FaultJob;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One small loop with every part, through each command. */
class FlightLoopTest {
  private static final String JOB =
      """
      name: A cart in the wind
      model: {states: [x], inputs: [left, right], outputs: [y], A: [[0]], B: [[1, 1]], C: [[1]]}
      duration: 3
      reference: {y: sin(t)}
      turbulence: {wind: {axis: longitudinal, sigma: 0.05, length: 10, airspeed: 10}}
      disturbance: {x: wind}
      controller: {weight-scale: 3, gain-limit: 3, funnels: [radius: 0.5]}
      computer: {period: 0.02, delay: 0.03}
      sensors: [{state: x, noise: 0.01}]
      servos: [{actuator: left, lag: 0.05, rate-limit: 2}]
      monitors: {error: x - reference_y}
      faults:
        - {sensor: x, type: lock, probability: 0.2, time: {uniform: [0, 0.3]}}
        - {actuator: left, type: slowdown, probability: 0.3, time: 1, remaining: {uniform: [0.5, 1]}}
      requirements:
        - {holds: rate_peak_left <= 2, failure-probability: 0.2}
        - {holds: max_error < 0.5, failure-probability: 0.01}
      sampling: {runs: 60}
      """;

  @TempDir static Path folder;
  private static Path job;
  private static Path results;
  private static Invocation run;

  @BeforeAll
  static void runTheCampaign() throws IOException {
    job = Files.writeString(folder.resolve("cart.yaml"), JOB);
    results = folder.resolve("results");
    run = Invocation.withSpark("run", job, "--out", results).expecting(1);
  }

  @Test
  void theScreenAndTheReportSayWhichLoopWasFlown() {
    String[] said = {
      "a 50 Hz computer with a delay of 0.03 s",
      "Left out: servos on right",
      "The theorem does not apply"
    };

    assertThat(run.out()).contains(said).doesNotContain("bandwidth");
    assertThat(results.resolve("report.html")).content().contains(said);
    assertThat(Invocation.withoutSpark("check", job).expecting(0).out()).contains(said);
  }

  @Test
  void turbulenceThatItsPeriodWeakensIsPointedOut() throws IOException {
    Path choppy =
        Files.writeString(folder.resolve("choppy.yaml"), JOB.replace("length: 10", "length: 1"));

    assertThat(Invocation.withoutSpark("check", choppy).expecting(0).out())
        .contains("'wind' is weaker than its sigma", "period: 0.005");
    assertThat(run.out()).doesNotContain("CAUTION");
  }

  @Test
  void requirementsJudgeRatesAndMonitorsAndASensorIsACause() throws SQLException {
    assertThat(query("select verdict from %s", "requirements"))
        .containsExactly(List.of("PASS"), List.of("FAIL"));
    assertThat(
            query("select distinct guaranteed, alpha is null, typeof(noise_seed) from %s", "runs"))
        .containsExactly(List.of(false, true, "BIGINT"));
    assertThat(query("select distinct (outcome = 'held') = (x_lock_time is null) from %s", "runs"))
        .containsExactly(List.of(true));
    assertThat(Invocation.withoutSpark("export", results, "--table", "cut_sets").expecting(0).out())
        .contains("x_lock")
        .doesNotContain("slowdown");
  }

  @Test
  void resumingGivesTheSameBitsInOtherParts() {
    Path grown = folder.resolve("grown");
    Invocation.withSpark("run", job, "--runs", 7, "--out", grown);
    Invocation.withSpark("run", job, "--out", grown).expecting(1);

    assertThat(export(grown)).isEqualTo(export(results));
  }

  @Test
  void anExportedTableReproducesItsRunsWithTheirNoise() throws IOException {
    Path table = Files.writeString(folder.resolve("runs.csv"), export(results));
    Path again = folder.resolve("again");
    Invocation.withSpark("run", job, "--scenarios", table, "--out", again).expecting(1);

    assertThat(export(again)).isEqualTo(export(results));
  }

  @Test
  void aReplayShowsMeasuredAndTrueStatesAndTheServo() throws IOException, SQLException {
    long held =
        (Long) query("select min(run) from %s where outcome = 'held'", "runs").get(0).get(0);
    assertThat(Invocation.withoutSpark("replay", results, "--run", held).expecting(0).out())
        .contains("bit for bit");

    List<Object> peaks =
        DuckDb.query(
                """
        select max(abs(measured_x - state_x)), max(abs(rate_left)), max(abs(position_left - input_left)),
          max(abs(monitor_error - error_y)), stddev(turbulence_wind) from '%s/replays/run-%d/history.csv'
        """
                    .formatted(results, held))
            .get(0);
    // The reading is off by its noise, and by up to one period's travel.
    assertThat((Double) peaks.get(0)).isBetween(0.01, 0.08);
    assertThat((Double) peaks.get(1))
        .isCloseTo(
            CampaignResults.open(results.toString()).run(held).number("rate_peak_left"),
            withinPercentage(1));
    assertThat((Double) peaks.get(2)).isLessThan(1e-12);
    assertThat((Double) peaks.get(3)).isLessThan(1e-12);
    assertThat((Double) peaks.get(4)).isBetween(0.01, 0.15);
  }

  @Test
  void theApiTakesOnlyAWholeSeed() throws IOException {
    FaultJob loaded = FaultJob.load(job.toString());

    assertThat(loaded.simulate(Map.of("noise_seed", 1.0)).number("rms_error"))
        .isNotEqualTo(loaded.simulate(Map.of("noise_seed", 2.0)).number("rms_error"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> loaded.simulate(Map.of("noise_seed", 1.5)))
        .withMessageContaining("whole number");
  }

  @Test
  void aSearchFindsTheSensorThatLocks() {
    Invocation search =
        Invocation.withSpark(
            "search",
            job,
            "--maximize",
            "max_error",
            "--simulations",
            100,
            "--out",
            folder.resolve("worst"));

    assertThat(search.expecting(0).out()).contains("x_lock");
    assertThat(folder.resolve("worst/scenario.csv")).content().contains("noise_seed");
  }

  /**
   * A run is violated exactly if the sensor locks. The bounds stay wide, since runs without faults
   * have noise.
   */
  @Test
  void stratifiedSamplingCountsASensorsFault() throws IOException, SQLException {
    String rare =
        JOB.replace("probability: 0.2,", "probability: 1e-6,")
            .replace("{runs: 60}", "{runs: 200, method: stratified}");
    Path out = folder.resolve("rare");
    Invocation.withSpark("run", Files.writeString(folder.resolve("rare.yaml"), rare), "--out", out);

    assertThat(
            DuckDb.query(
                "select lower < 1e-6, upper > 1e-6, probability between 5e-7 and 2e-6 from '%s/outcomes/*.parquet' where outcome = 'violated'"
                    .formatted(out)))
        .containsExactly(List.of(true, true, true));
  }

  /** Γ K is 1, so the bandwidth is 2k² − k. */
  @Test
  void anIdealLoopIsNamedAndWarnedOfItsBandwidth() throws IOException {
    Path out = folder.resolve("ideal");
    String narrow = SmallJob.TEXT.replace("0.3", "0").replace("0.2", "0.05");
    Invocation ideal =
        Invocation.withSpark(
            "run", Files.writeString(folder.resolve("ideal.yaml"), narrow), "--out", out);
    double gain = CampaignResults.open(out.toString()).run(0).number("gain_0");
    String[] said = {
      "servos, sampling and sensors were left out",
      "up to " + Math.round(2 * gain * gain - gain) + " rad/s",
      "No real actuator could follow"
    };

    assertThat(ideal.out()).contains(said);
    assertThat(out.resolve("report.html")).content().contains(said);
  }

  private static List<List<Object>> query(String sql, String table) throws SQLException {
    return DuckDb.query(sql.replace("%s", "'" + results.resolve(table) + "/*.parquet'"));
  }

  private static String export(Path results) {
    return Invocation.withoutSpark("export", results).expecting(0).out();
  }
}
