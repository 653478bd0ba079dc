package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.api.CampaignResults;
import org.faultfunnel.campaign.DuckDb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A severity passes only where the runs support it. The right results follow from the jobs'
 * comments.
 */
class SupportedClaimTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");

  /** x' = u + v − 1: either motor can hold it, and with both lost it drifts out within a second. */
  private static final String TWO_MOTORS =
      """
      duration: 4
      model: {states: [x], inputs: [u, v], outputs: [x], A: [[0]], B: [[1, 1]], C: [[1]]}
      reference: {x: 0}
      disturbance: {x: -1}
      controller: {law: formulas, funnels: [radius: 0.5], commands: {u: -5*x, v: -5*x}}
      faults:
        - {actuator: [u, v], type: loss, rate: 1.0e-6, time: {uniform: [0, 4]}}
      sampling: {method: stratified, runs: 20000}
      requirements: [{holds: margin_0 > 0, severity: catastrophic}]
      """;

  @TempDir Path folder;

  /** Rice's formula gives 0.031 an hour. */
  @Test
  void halfAMinuteOfTurbulenceIsNoFlightHour() throws Exception {
    Path job = input("per-hour");

    assertThat(run(job).expecting(3).out()).contains("count 120 encounters", "Set 'encounters'");
    Invocation cruise = run(job, "--set", "encounters=continuous").expecting(1);

    assertThat(cruise.err()).contains("none is simulated");
    assertThat(0.031).isBetween(figure("lower"), figure("upper"));
    assertThat(figure("estimate")).isCloseTo(120 * figure("run_estimate"), withinPercentage(1e-9));
    run(job, "--set", "encounters=1").expecting(0);
  }

  /** However often a flight meets the manoeuvre, it fails no more often than it has the fault. */
  @Test
  void encountersDoNotMultiplyAFaultThatAlwaysFails() throws Exception {
    Path job = input("time-beyond-window");

    run(
            job,
            "--set",
            "faults[1].time=-1",
            "--set",
            "faults[1].rate=5e-8",
            "--set",
            "encounters=1000",
            "--runs",
            100)
        .expecting(0);

    assertThat(figure("upper")).isCloseTo(5e-8, withinPercentage(1e-3));
  }

  @Test
  void aFaultThatIsNeverSimulatedWasNotSurvived() throws Exception {
    Path job = input("time-beyond-window");

    assertThat(run(job).expecting(3).out())
        .contains("after the duration of 10 s", "u_stuck (99.72 %");
    assertThat(figure("upper")).isGreaterThan(1e-5);

    run(job, "--overwrite", "--set", "faults[1].time={uniform: [0, 10]}").expecting(1);
    assertThat(figure("estimate")).isCloseTo(1e-5, withinPercentage(2));
  }

  @Test
  void aLateFaultIsWatchedToItsEnd() throws Exception {
    Path job = input("late-onset");

    assertThat(run(job).expecting(3).out())
        .contains("most often with u_loss", "observe-after-fault: 30");
    run(job, "--overwrite", "--set", "observe-after-fault=2").expecting(3);

    run(job, "--overwrite", "--set", "observe-after-fault=30").expecting(1);
    assertThat(figure("estimate")).isCloseTo(3e-7, withinPercentage(1));
  }

  /** At t = 10 only 53 % of the fault has set in. All of it takes x to 1.4. */
  @Test
  void aSlowOnsetIsWatchedToItsEnd() {
    Invocation run =
        run(
            input("time-beyond-window"),
            "--runs",
            100,
            "--set",
            "faults[1].time=0",
            "--set",
            "faults[1].position=1.4",
            "--set",
            "faults[1].sharpness=0.005");

    assertThat(run.expecting(3).out()).contains("observe-after-fault: 408");
  }

  @ParameterizedTest
  @CsvSource({"20, Raise the 'duration' to 60", "40, can begin after the duration"})
  void aCustomFaultIsWatchedToo(int time, String caveat) {
    String fault = "faults=[{actuator: u, type: custom, gain: '1 - step(%s, 20)'}]".formatted(time);

    assertThat(run(input("late-onset"), "--runs", 1, "--set", fault).expecting(3).out())
        .contains(caveat);
  }

  /** It fails five deviations out. */
  @Test
  void anUnboundedFaultIsSearchedAsFarAsItIsDrawn() {
    Invocation run =
        run(
            input("single-failure"),
            "--runs",
            100,
            "--set",
            "faults[1].position={normal: [0, 0.2]}");

    assertThat(run.expecting(1).out()).contains("fails with u_stuck alone");
  }

  /** It never fails within the duration, and is far too rare for the limit. */
  @Test
  void aLateSingleFaultBarsACatastrophicPass() throws Exception {
    Invocation run =
        run(
            input("late-onset"),
            "--runs",
            500,
            "--set",
            "faults[1].time={uniform: [10, 30]}",
            "--set",
            "faults[1].rate=1e-12",
            "--set",
            "requirements[1].severity=catastrophic");

    assertThat(run.expecting(3).out()).contains("fails or stops early with u_loss alone");
  }

  @ParameterizedTest
  @CsvSource({"1, 20000", "2, 1", "3, 100", "4, 2000"})
  void aSingleFailureAtTheEndOfItsRangeFails(int seed, int runs) throws Exception {
    assertThat(run(input("single-failure"), "--seed", seed, "--runs", runs).expecting(1).out())
        .contains("fails with u_stuck alone");
    assertThat(
            DuckDb.query(
                "select faults[1], probability is distinct from 0 from '%s/causes/*.parquet'"
                    .formatted(out())))
        .containsExactly(List.of("u_stuck", true));
  }

  /** x settles at the stuck position, and the monitor fails within 1e-4 of 0.37 alone. */
  @Test
  void aSingleFailureInsideItsRangeIsSought() {
    Invocation run =
        run(
            input("single-failure"),
            "--runs",
            100,
            "--set",
            "requirements[1].holds=abs(final_x - 0.37) > 1e-4");

    assertThat(run.expecting(1).out()).contains("fails with u_stuck alone");
  }

  @Test
  void aTableShowsNoSeverity() {
    Path table = INPUTS.resolve("table-severity/cases.csv");

    assertThat(run(input("table-severity"), "--scenarios", table).expecting(3).out())
        .contains("shows no probability per flight hour");
  }

  /** Only the pair fails, with a probability of at most 1e-12. */
  @Test
  void aRedundantDesignPassesCatastrophic() throws Exception {
    Invocation run =
        Invocation.withSpark(
                "run", Files.writeString(folder.resolve("job.yaml"), TWO_MOTORS), "--out", out())
            .expecting(0);

    assertThat(run.out())
        .contains("No single fault", "also passes where runs go on for 4 s", "Verdict: PASS.");
    assertThat(figure("estimate")).isBetween(0.5e-12, 1.1e-12);
    assertThat(CampaignResults.open(out().toString()).caveats()).isEmpty();
  }

  @Test
  void runsBeyondATableAreCounted() throws IOException {
    assertThat(run(input("trim-beyond-table")).expecting(0).out())
        .contains("PASS, WITH CAVEATS", "8 of 8 runs read the table 'lift' beyond");
    assertThat(out().resolve("report.html")).content().contains("8 of 8 runs read the table");
    assertThat(out().resolve("manifest.json")).content().contains("BEYOND_TABLE");
  }

  @Test
  void effectsClaimNoRankingAndNoRequirementNoPass() throws IOException {
    Invocation run = run(input("interaction"), "--runs", 500, "--submission", "a").expecting(0);

    String page = Files.readString(out().resolve("report.html"));
    assertThat(page)
        .contains("no ranking of importance", "NO VERDICT")
        .containsPattern("\"a\",\"b\",\"c\"");
    assertThat(run.out()).contains("NO VERDICT").doesNotContain("PASS");
    CampaignResults stored = CampaignResults.open(out().toString());
    assertThat(List.of(stored.verdict(), stored.headline())).containsExactly("PASS", "NO VERDICT");
    assertThat(Invocation.withoutSpark("verdict", out(), "--submission", "a").expecting(0).err())
        .contains("NO VERDICT");
  }

  private static Path input(String name) {
    return INPUTS.resolve(name).resolve("job.yaml");
  }

  private Path out() {
    return folder.resolve("out");
  }

  private Invocation run(Path job, Object... options) {
    return Invocation.onThreads(
        Stream.concat(Stream.of("run", job, "--out", out()), Stream.of(options)).toArray());
  }

  private double figure(String column) throws SQLException {
    return (double)
        DuckDb.query("select %s from '%s/requirements/*.parquet'".formatted(column, out()))
            .get(0)
            .get(0);
  }
}
