package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.faultfunnel.model.Loop;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.SolverSettings;
import org.junit.jupiter.api.Test;

/** The funnels judge a law that is not theirs. */
class ControlLawTest {
  /** u = −2 e − z with ż = e. On ẋ = u from x = 1, x = (1 − t) e^(−t), and u = (t − 2) e^(−t). */
  @Test
  void aLawWithAStateOfItsOwnFollowsItsClosedForm() {
    Loop loop =
        Runs.firstOrder(
            "0",
            """
        duration: 3
        initial-state: {x: 1}
        reference: {y: 0}
        controller:
          {law: formulas, states: {z: x}, commands: {drive: -2*x - z}, funnels: [radius: 1.5*exp(-t)]}
        """);

    RunResult result = Runs.one(new Kernel(loop, SolverSettings.ofWidth(1)), Runs.scenario());

    // ρ = |1 − t| / 1.5.
    assertThat(result.violationTime()).isCloseTo(2.5, within(1e-4));
    assertThat(result.margins()[0]).isCloseTo(1 - 2 / 1.5, within(1e-4));
    assertThat(result.commandPeaks()[0]).isCloseTo(2, within(1e-6));
    assertThat(result.finalState()).containsExactly(new double[] {-2 * Math.exp(-3)}, within(1e-6));
  }
}
