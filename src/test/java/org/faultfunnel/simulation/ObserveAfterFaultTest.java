package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.History;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run that goes on after T, against closed forms and against a longer duration. */
class ObserveAfterFaultTest {
  /** Until the actuator is lost x stays 0. Then it rises at 1/24 a second. */
  private static final String DRIFT =
      """
      duration: 30
      reference: {y: 0}
      disturbance: {x: 1/24}
      controller: {law: formulas, funnels: [radius: 1], commands: {drive: -1/24 - x}}
      faults: [{actuator: drive, type: stuck, position: 0, sharpness: 1000, time: {uniform: [0, 30]}}]
      monitors: {level: x}
      """;

  private static final String SAMPLED = "computer: {period: 0.05, delay: 0}\n";

  private static Scenario faultAt(Loop loop, double time) {
    double[] values = Runs.draw(loop, 1).get(0).values().clone();
    values[new ScenarioLayout(loop).index(loop.faults().get(0), FaultField.TIME)] = time;
    return Runs.scenario(values);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", SAMPLED})
  void aLateFaultIsWatchedToItsEnd(String computer) {
    Loop loop = Runs.firstOrder("0", DRIFT + computer + "observe-after-fault: 30");
    Kernel kernel = Kernel.scalar(loop);

    for (double time : new double[] {20, 45, 400}) {
      History history = kernel.history(faultAt(loop, time));
      RunResult run = history.result();

      assertThat(run.reason()).isNull();
      assertThat(run.violationTime()).isCloseTo(time + 24, within(0.01));
      assertThat(run.finalState()[0]).isCloseTo(1.25, within(1e-3));
      assertThat(run.monitored().rms()[0])
          .isCloseTo(1.25 * Math.sqrt(10 / (time + 30)), within(1e-3));
      assertThat(history.samples().get(history.samples().size() - 1).time()).isEqualTo(time + 30);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", SAMPLED})
  void theBitsDependOnTheScenarioAloneAndStayIfItEndsAtT(String computer) {
    Loop plain = Runs.firstOrder("0", DRIFT + computer);
    Loop loop = plain.lasting(plain.duration(), 10);
    List<Scenario> scenarios = Runs.draw(loop, 24);
    Kernel scalar = Kernel.scalar(loop);
    Kernel unwatched = Kernel.scalar(plain);

    for (RunResult run : Runs.all(Kernel.compile(loop), scenarios)) {
      boolean endsAtT = new ScenarioLayout(loop).lastFaultTime(run.scenario().values()) <= 20;

      assertThat(Runs.bits(run)).isEqualTo(Runs.bits(Runs.one(scalar, run.scenario())));
      assertThat(Runs.bits(run).equals(Runs.bits(Runs.one(unwatched, run.scenario()))))
          .isEqualTo(endsAtT);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", SAMPLED})
  void turbulenceAndGustsGoOnAfterT(String computer) {
    String keys =
        computer
            + """
        reference: {y: 0}
        turbulence: {wind: {axis: vertical, sigma: 0.1, length: 50, airspeed: 70}}
        disturbance: {x: "wind + 300*gust(13.3, 0.01)"}
        controller: {law: formulas, funnels: [radius: 9], commands: {drive: -x}}
        faults: [{actuator: drive, type: loss, time: 9}]
        monitors: {level: x}
        """;
    Loop watched = Runs.firstOrder("-1", keys + "duration: 10\nobserve-after-fault: 6");
    Scenario scenario = Runs.draw(watched, 1).get(0);

    RunResult run = Runs.one(Kernel.scalar(watched), scenario);
    RunResult longer =
        Runs.one(Kernel.scalar(Runs.firstOrder("-1", keys + "duration: 15")), scenario);

    assertThat(run.monitored().greatest()[0])
        .isGreaterThan(1)
        .isCloseTo(longer.monitored().greatest()[0], within(2e-3));
    assertThat(run.finalState()[0]).isCloseTo(longer.finalState()[0], within(1e-3));
  }

  @Test
  void aFaultTooLateToWatchLeavesItsRunUnresolved() {
    Loop plain = Runs.firstOrder("0", DRIFT + SAMPLED);
    Loop loop = plain.lasting(plain.duration(), 30);

    RunResult run = Runs.one(Kernel.scalar(loop), faultAt(loop, 1e12));

    assertThat(run.outcome()).isEqualTo(Outcome.UNRESOLVED);
    assertThat(run.reason()).contains("last fault", "1000 times the duration");
    assertThat(run.steps()).isLessThan(1000);
  }
}
