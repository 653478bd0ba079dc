package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.SolverSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that start outside, diverge, stall or jump. Expected values are closed forms. */
class UnusualRunsTest {
  /** With its actuator gone from the start, x = start·e^(growth·t). */
  private static final Loop OPEN =
      Runs.firstOrder(
          "growth",
          """
      duration: 10
      parameters:
        growth: {uniform: [-1, 100], nominal: -1}
        start: {uniform: [0, 2], nominal: 0.1}
        shrink: {uniform: [0, 1], nominal: 0}
      initial-state: {x: start}
      reference: {y: 0}
      controller:
        funnels: [radius: 1 - shrink*t]
      faults:
        - {actuator: drive, type: custom, gain: 0}
      """);

  private static final Kernel KERNEL = Kernel.scalar(OPEN);
  private static final Scenario CALM = Runs.scenario(-1, 0.1, 0);
  private static final Scenario DIVERGING = Runs.scenario(100, 0.1, 0);

  @Test
  void startOutsideIsAViolationAtTimeZero() {
    RunResult result = Runs.one(KERNEL, Runs.scenario(-1, 1.5, 0));

    assertThat(result.outcome()).isEqualTo(Outcome.VIOLATED);
    assertThat(result.violationTime()).isZero();
    assertThat(result.margins()[0]).isCloseTo(-0.5, within(1e-9));
  }

  @Test
  void divergedRunKeepsWhatItSaw() {
    RunResult result = Runs.one(KERNEL, DIVERGING);

    assertThat(result.reason()).startsWith("diverged at t = ");
    assertThat(result.outcome()).isEqualTo(Outcome.VIOLATED);
    assertThat(result.violationTime()).isCloseTo(Math.log(10) / 100, within(1e-5));
    assertThat(result.finalState()[0]).isFinite();
    assertThat(result.margins()[0]).isFinite();
  }

  @Test
  void funnelThatClosesEndsTheRun() {
    RunResult result = Runs.one(KERNEL, Runs.scenario(-1, 0, 0.5));

    assertThat(result.outcome()).isEqualTo(Outcome.UNRESOLVED);
    assertThat(result.reason()).contains("funnel that is not positive", "t = 2.0");
  }

  /** Each pulse lasts about 10 ms. Its area, far above the radius, is the jump of x. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000*exp(-1e5*(t - 3.3)*(t - 3.3)) | 5.605",
        "4e7*max(0, (t - 5.03)*(5.04 - t)) | 6.667"
      })
  void findsPulsesThatAreWrittenAsProducts(String pulse, double area) {
    Loop loop =
        Runs.firstOrder(
            "0",
            """
        duration: 10
        reference: {y: 0}
        disturbance: {x: "%s"}
        limits: {drive: 1e-9}
        controller:
          funnels: [radius: 1]
        """
                .formatted(pulse));

    assertThat(Runs.one(Kernel.scalar(loop), Runs.scenario()).finalState()[0])
        .isCloseTo(area, within(2e-3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"max(0, sqrt(p))", "max(sqrt(p), 0)", "min(0, sqrt(p))", "sat(1, sqrt(p))"})
  void undefinedValueIsNotSwallowed(String disturbance) {
    Loop loop =
        Runs.firstOrder(
            "-1",
            """
        duration: 1
        parameters: {p: 1}
        reference: {y: 0}
        disturbance: {x: "%s"}
        controller:
          funnels: [radius: 1]
        """
                .formatted(disturbance));

    assertThat(Runs.one(Kernel.scalar(loop), Runs.scenario(-1)).outcome())
        .isEqualTo(Outcome.UNRESOLVED);
  }

  @Test
  void exhaustedBudgetIsUnresolved() {
    RunResult result =
        Runs.one(new Kernel(OPEN, new SolverSettings(1, Backend.Form.BY_SIZE, 1, 10)), CALM);

    assertThat(result.outcome()).isEqualTo(Outcome.UNRESOLVED);
    assertThat(result.reason()).startsWith("used up its step budget");
    assertThat(result.steps()).isBetween(1L, 10L);
  }

  @Test
  void brokenRunsLeaveTheirNeighboursAndSuccessorsAlone() {
    Scenario undefined = Runs.scenario(Double.NaN, Double.NaN, 0);
    List<Scenario> scenarios = List.of(DIVERGING, CALM, undefined, CALM, DIVERGING, CALM);
    List<Object> alone = Runs.bits(Runs.one(KERNEL, CALM));

    for (Kernel kernel :
        List.of(KERNEL, new Kernel(OPEN, new SolverSettings(1, Backend.Form.TAPE, 1, 1_000_000)))) {
      List<RunResult> results = Runs.all(kernel, scenarios);

      assertThat(results.get(2).outcome()).isEqualTo(Outcome.UNRESOLVED);
      assertThat(List.of(results.get(1), results.get(3), results.get(5)))
          .map(Runs::bits)
          .containsOnly(alone);
    }
  }

  /**
   * The reference's kinks make e_1 and the command jump. The expected values are the reference
   * simulator's.
   */
  @Test
  void passesJumpsOfTheCommand() {
    Loop loop =
        JobReader.parse(
                """
        format: 1
        name: A ramp with corners
        model: {states: [x, v], inputs: [drive], outputs: [y], A: [[0, 1], [0, 0]], B: [[0], [1]], C: [[1, 0]]}
        duration: 6
        reference: {y: "0.4*min(max(t - 1, 0), 2)"}
        controller:
          funnels: [radius: 0.5, radius: 1]
        sampling: {runs: 1}
        """)
            .loop();

    RunResult result = Runs.one(Kernel.scalar(loop), Runs.scenario());

    assertThat(result.outcome()).isEqualTo(Outcome.HELD);
    assertThat(
            AccuracyContract.misses(
                ResultSchema.of(loop),
                new ReferenceSimulator(loop).simulate(Runs.scenario()),
                result))
        .isEmpty();
  }
}
