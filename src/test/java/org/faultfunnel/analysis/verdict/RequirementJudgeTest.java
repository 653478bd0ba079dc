package org.faultfunnel.analysis.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.Measure;
import org.faultfunnel.analysis.RunsInMemory;
import org.faultfunnel.analysis.verdict.Verdict.Kind;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.scope.ResultExpressions;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequirementJudgeTest {
  private static final String CART =
      """
      model: {states: [x], inputs: [motor], outputs: [y], A: [[0]], B: [[1]], C: [[1]]}
      duration: 3
      parameters: {budget: 4}
      reference: {y: sin(t)}
      controller: {funnels: [{radius: 0.2}]}
      faults:
        - {actuator: motor, type: loss, probability: 1e-4, time: 1, sharpness: 20}
      requirements:
        - {holds: "%s", failure-probability: %s, confidence: %s}
      """;
  private static final ResultLayout LAYOUT =
      new ResultLayout(job("margin_0 > 0", 0.05, 0.95).loop());

  @Test
  void noFailureInAThousandPasses() {
    Verdict verdict = judge(job("margin_0 > 0", 0.003, 0.95), failing(0, 1000));
    assertThat(verdict.kind()).isEqualTo(Kind.PASS);
    assertThat(verdict.failure().upper()).isCloseTo(0.00299125, within(5e-9));
    assertThat(verdict.runsToSettle()).isNaN();
    assertThat(verdict.remark()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.0016, FAIL", "0.0017, INCONCLUSIVE", "0.0116, INCONCLUSIVE", "0.0117, PASS"})
  void fiveInAThousandAreJudgedByTheirBounds(double limit, Kind kind) {
    Verdict verdict = judge(job("margin_0 > 0", limit, 0.975), failing(5, 1000));
    assertThat(verdict.kind()).isEqualTo(kind);
    assertThat(verdict.failure().value()).isEqualTo(0.005);
    assertThat(verdict.failure().lower()).isCloseTo(0.00162542, within(5e-9));
    assertThat(verdict.failure().upper()).isCloseTo(0.01162947, within(5e-9));
  }

  /**
   * The least n at which the wealth of docs/statistics.md reaches 10, worked out apart from this
   * code.
   */
  @Test
  void anInconclusiveVerdictSaysWhatWouldSettleIt() {
    Job job = job("margin_0 > 0", 0.00135, 0.9);
    assertThat(judge(job, failing(0, 1000)).runsToSettle()).isEqualTo(2510);
    assertThat(judge(job, failing(1, 1000)).remark()).contains("4,743 runs");
    assertThat(judge(job, failing(1, 1000)).runsToSettle()).isGreaterThan(4743);
  }

  /** The motor is lost in three runs of ten, which none of these shows. */
  @Test
  void aLuckyCampaignDoesNotPassBesideItsOwnCauses() {
    Job job = JobReader.parse(CART.formatted("margin_0 > 0", 0.2, 0.95).replace("1e-4", "0.3"));

    Verdict verdict = judge(job, failing(0, 20));

    assertThat(verdict.failure().upper()).isLessThan(0.2);
    assertThat(verdict.kind()).isEqualTo(Kind.INCONCLUSIVE);
    assertThat(verdict.caveats())
        .extracting(Caveat::reason)
        .containsExactly(Caveat.Reason.FRESH_DRAWS_DISAGREE);
  }

  /** The motor's loss is harmless here, but the one stored run that has it stopped early. */
  @Test
  void anUndecidedStoredRunBlocksTheSingleFaultRule() {
    Job job =
        JobReader.parse(
            CART.formatted("input_peak_motor < 1e9", 0.5, 0.95)
                .replace("failure-probability: 0.5", "severity: catastrophic"));

    Verdict verdict = judge(job, List.of(run(0, -1, 1, "stalled"), run(1, 0.5, 1, null)));

    assertThat(verdict.caveats())
        .extracting(Caveat::statement)
        .singleElement()
        .asString()
        .contains("1 with motor_loss alone");
    assertThat(verdict.runsToSettle()).isNaN();
  }

  /** Wilks's 95/95 bound is the extreme of 59 runs, the second of 93 and the third of 124. */
  @ParameterizedTest
  @CsvSource({"58, NaN", "59, 58", "92, 91", "93, 91", "124, 121"})
  void theToleranceBoundIsAnOrderStatistic(int count, double bound) {
    List<RunResult> results = runs(count, i -> run(i, 0.5, i, null));
    for (String condition : List.of("input_peak_motor <= 100", "100 > input_peak_motor")) {
      assertThat((Double) judge(job(condition, 0.05, 0.95), results).toleranceBound())
          .isEqualTo(Double.valueOf(bound));
    }
    Verdict mirrored = judge(job("-input_peak_motor >= -20.25", 0.05, 0.95), results);
    assertThat((Double) mirrored.toleranceBound()).isEqualTo(Double.valueOf(-bound));
    assertThat(mirrored.nearestRuns()).containsExactly(20L, 21L, 19L, 22L);
  }

  /** The run stopped with a margin of 0.5, a peak of 2 and no fault. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          margin_0 > 0.6                            | 1
          margin_0 > 0.4                            | 0
          margin_0 < 0.4                            | 0
          input_peak_motor < 2                      | 1
          input_peak_motor <= 2                     | 0
          input_peak_motor > 3                      | 0
          budget / input_peak_motor > 3             | 1
          max(input_peak_motor^2, 1) - margin_0 < 3 | 1
          abs(margin_0) < 0.1                       | 0
          1 / margin_0 < 0                          | 0
          sin(input_peak_motor) < 0                 | 0
          final_x > 1                               | 0
          violation_time < 2                        | 0
          """)
  void anUnfinishedRunFailsOnlyIfThatIsCertain(String condition, int failed) {
    Verdict verdict = judge(job(condition, 0.05, 0.95), List.of(run(0, 0.5, 2, "stalled")));
    assertThat(verdict.failed()).isEqualTo(failed);
    assertThat(verdict.undecided()).isEqualTo(1 - failed);
  }

  @Test
  void undecidedRunsRaiseOnlyTheUpperBound() {
    Verdict verdict =
        judge(
            job("margin_0 > 0", 0.004, 0.975),
            runs(1000, i -> run(i, 0.5, 1, i < 5 ? "stalled" : null)));
    assertThat(verdict.kind()).isEqualTo(Kind.INCONCLUSIVE);
    assertThat(verdict.failure().lower()).isZero();
    assertThat(verdict.failure().upper()).isCloseTo(0.01162947, within(5e-9));
    assertThat(verdict.runsToSettle()).isNaN();
    assertThat(verdict.toleranceBound()).isNaN();
    assertThat(verdict.remark()).contains("will not settle", "5 runs stopped early");
  }

  /** Three of ten runs lose the motor at 1 s, and are violated at 2 s. */
  @ParameterizedTest
  @CsvSource({
    "violation_time > 2.5, 3, ''",
    "violation_time >= motor_loss_time + 1, 0, ''",
    "motor_loss_sharpness > budget, 7, In 7 runs a side is no number",
    "command_peak_motor < 5, 0, 'the 3 runs that left a funnel, the gain limit'"
  })
  void nullsAndViolatedRunsAreExplained(String condition, long failed, String remark) {
    Verdict verdict = judge(job(condition, 0.05, 0.95), failing(3, 10));
    assertThat(verdict.failed()).isEqualTo(failed);
    assertThat(verdict.remark()).contains(remark);
  }

  @ParameterizedTest
  @CsvSource({"0, PASS", "1, FAIL"})
  void aTableFailsOnAnyFailingRunAndClaimsNoProbability(int failures, Kind kind) {
    Job job = job("margin_0 > 0", 0.5, 0.95);
    Verdict verdict =
        new RunsInMemory(job, failing(failures, 100), new Estimator.None())
            .conclusions()
            .verdicts()
            .get(0);
    assertThat(verdict.kind()).isEqualTo(kind);
    assertThat(verdict.failure()).isEqualTo(Estimate.NONE);
    assertThat(verdict.toleranceBound()).isNaN();
  }

  @ParameterizedTest
  @CsvSource({"0, PASS", "1, FAIL"})
  void aJobThatDrawsNothingIsSettledByOneRun(int chance, Kind kind) {
    Job job =
        JobReader.parse(
            CART.formatted("margin_0 > 0", 1e-9, 0.95).replace("1e-4", chance + "")
                + "sampling: {runs: 1}");
    Verdict verdict = RunsInMemory.simulate(job).conclusions().verdicts().get(0);
    assertThat(verdict.kind()).isEqualTo(kind);
    assertThat(verdict.failure()).isEqualTo(new Estimate(chance, chance, chance));
    assertThat(verdict.remark()).contains("Nothing in this job is random");
  }

  @Test
  void aMeasureReadsASingleResultToo() {
    Loop loop = job("margin_0 > 0", 0.05, 0.95).loop();
    String text = "min(violation_time, 3) + budget*input_peak_motor + margin_0";
    Measure measure = new Measure(ResultExpressions.parse(text, loop, "test"), loop, List.of());
    assertThat(measure.of(run(0, 0.5, 10, null))).isEqualTo(43.5);
    assertThat(measure.of(run(0, -1, 10, null))).isEqualTo(41);
  }

  private static Job job(String condition, double limit, double confidence) {
    return JobReader.parse(CART.formatted(condition, limit, confidence));
  }

  private static Verdict judge(Job job, List<RunResult> results) {
    return new RunsInMemory(job, results, new Estimator.Plain(results.size()))
        .conclusions()
        .verdicts()
        .get(0);
  }

  private static List<RunResult> failing(int failures, int count) {
    return runs(count, i -> run(i, i < failures ? -1 : 0.5, 1, null));
  }

  private static List<RunResult> runs(int count, IntFunction<RunResult> run) {
    return IntStream.range(0, count).mapToObj(run).toList();
  }

  private static RunResult run(int number, double margin, double peak, @Nullable String reason) {
    double lost = margin < 0 ? 1 : Double.NaN;
    return new RunResult(
        LAYOUT,
        new Scenario(number, new double[] {4, lost, 20 * lost}, 1),
        Ending.of(reason),
        column ->
            switch (column.family()) {
              case MARGIN -> margin;
              case VIOLATION_TIME -> 2 * lost;
              case GAIN -> 1;
              case COMMAND_PEAK, INPUT_PEAK -> peak;
              case STEPS -> 10;
              default -> 0;
            });
  }
}
