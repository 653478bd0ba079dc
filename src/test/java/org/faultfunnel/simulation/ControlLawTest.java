package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.SolverSettings;
import org.faultfunnel.solver.system.DaeSystem;
import org.junit.jupiter.api.Test;

/** Another law plugs into the loop, and the funnels judge it. */
class ControlLawTest {
  /** u = −2 e − z with ż = e. On ẋ = u from x = 1, x = (1 − t) e^(−t), and u = (t − 2) e^(−t). */
  private record ProportionalIntegral(Node error, Node integral) implements ControlLaw {
    @Override
    public List<Node> commands() {
      return List.of(error.times(-2).minus(integral));
    }

    @Override
    public List<DaeSystem.State> states() {
      return List.of(new DaeSystem.State(integral, error.graph().constant(0), error));
    }
  }

  @Test
  void aLawWithAStateOfItsOwnFollowsItsClosedForm() {
    Loop loop =
        Runs.firstOrder(
            "0",
            """
        duration: 3
        initial-state: {x: 1}
        reference: {y: 0}
        controller: {funnels: [radius: 1.5*exp(-t)]}
        """);
    ClosedLoop closed =
        new ClosedLoop(
            loop,
            (graph, plant, measured, actuators) ->
                new ProportionalIntegral(
                    measured.get(0).last().error().get(0), graph.graph().variable()));

    RunResult result = Runs.one(new Kernel(closed, SolverSettings.ofWidth(1)), Runs.scenario());

    // ρ = |1 − t| / 1.5.
    assertThat(result.violationTime()).isCloseTo(2.5, within(1e-4));
    assertThat(result.margins()[0]).isCloseTo(1 - 2 / 1.5, within(1e-4));
    assertThat(result.commandPeaks()[0]).isCloseTo(2, within(1e-6));
    assertThat(result.finalState()).containsExactly(new double[] {-2 * Math.exp(-3)}, within(1e-6));
  }
}
