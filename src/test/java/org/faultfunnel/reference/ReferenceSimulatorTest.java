package org.faultfunnel.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceSimulatorTest {
  private static final int RUNS_AN_OUTCOME = Integer.getInteger("runsAnOutcome", 4);

  /** The first run of each outcome: it is too slow to take them all. */
  @ParameterizedTest
  @MethodSource("org.faultfunnel.reference.ReferenceCase#all")
  void agreesWithTheIndependentResults(ReferenceCase example) {
    Loop loop = example.job().loop();
    ReferenceSimulator simulator = new ReferenceSimulator(loop);
    List<RunResult> chosen =
        List.copyOf(
            example.expected().stream()
                .collect(Collectors.toMap(RunResult::outcome, run -> run, (first, later) -> first))
                .values());
    assertThat(chosen.parallelStream().map(run -> misses(loop, simulator, run)))
        .isNotEmpty()
        .allSatisfy(misses -> assertThat(misses).isEmpty());
  }

  /** The first runs of each outcome, or all with {@code -DrunsAnOutcome=1000}. */
  @ParameterizedTest
  @MethodSource("org.faultfunnel.reference.ReferenceCase#ofFlight")
  void agreesWithTheIndependentResultsOfFlightLoops(ReferenceCase example) {
    ReferenceSimulator simulator = new ReferenceSimulator(example.job().loop());
    Map<Outcome, List<RunResult>> byOutcome =
        example.expected().stream().collect(Collectors.groupingBy(RunResult::outcome));
    List<RunResult> results =
        byOutcome.values().stream()
            .flatMap(runs -> runs.stream().limit(RUNS_AN_OUTCOME))
            .toList()
            .parallelStream()
            .map(run -> simulator.simulate(run.scenario()))
            .toList();

    assertThat(results).isNotEmpty();
    assertThat(example.misses(results)).isEmpty();
  }

  /** Commands reach 1e17 in these runs, where v + s·(position − v) would lose the position. */
  @Test
  void aStuckActuatorIgnoresEvenAHugeCommand() {
    ReferenceCase example = ReferenceCase.named("degree-four");
    ReferenceSimulator simulator = new ReferenceSimulator(example.job().loop());
    List<RunResult> results = example.scenarios().stream().map(simulator::simulate).toList();
    assertThat(example.disagreements(results)).isEmpty();
  }

  /** With the drive switched off, x = ½ exp(t) leaves the unit funnel at log 2. */
  @Test
  void followsAClosedFormThroughAViolation() {
    RunResult run = simulate(runaway(1), 100_000);
    assertThat(run.outcome()).isEqualTo(Outcome.VIOLATED);
    assertThat(run.reason()).isNull();
    assertThat(run.violationTime()).isCloseTo(Math.log(2), within(1e-9));
    assertThat(run.margins()[0]).isCloseTo(1 - Math.exp(2) / 2, within(1e-8));
    assertThat(run.gains()).containsExactly(1e4);
    assertThat(run.commandPeaks()[0]).isCloseTo(1e4 * Math.exp(2) / 2, within(1e-4));
    assertThat(run.inputPeaks()).containsExactly(0);
  }

  @Test
  void aRunOutOfBudgetIsUnresolvedAndKeepsWhatItSaw() {
    RunResult run = simulate(runaway(1), 300);
    assertThat(run.outcome()).isEqualTo(Outcome.UNRESOLVED);
    assertThat(run.reason()).contains("gave up");
    assertThat(run.finalState()[0]).isStrictlyBetween(0.5, 1.0);
    assertThat(run.margins()[0]).isCloseTo(1 - run.finalState()[0], within(1e-12));
  }

  @Test
  void aRunThatOverflowsIsStillAViolation() {
    RunResult run = simulate(runaway(1000), 1_000_000);
    assertThat(run.outcome()).isEqualTo(Outcome.VIOLATED);
    assertThat(run.reason()).contains("gave up");
    assertThat(run.violationTime()).isCloseTo(Math.log(2) / 1000, within(1e-9));
  }

  private static List<String> misses(Loop loop, ReferenceSimulator simulator, RunResult expected) {
    RunResult actual = simulator.simulate(expected.scenario());
    assertThat(actual.reason()).isEqualTo(expected.reason());
    return AccuracyContract.misses(ResultSchema.of(loop), expected, actual);
  }

  private static RunResult simulate(Loop loop, int budget) {
    return new ReferenceSimulator(loop, budget).simulate(new Sampler(loop, 1).draw(0));
  }

  private static Loop runaway(int growth) {
    return JobReader.parse(
            """
            format: 1
            name: Runaway
            duration: 2
            model: {name: Growth, states: [x], inputs: [drive], outputs: [y], A: [[%s]], B: [[1]], C: [[1]]}
            initial-state: {x: 0.5}
            reference: {y: 0}
            controller: {funnels: [radius: 1]}
            faults: [{actuator: drive, type: custom, name: off, gain: 0}]
            sampling: {runs: 1}
            """
                .formatted(growth))
        .loop();
  }
}
