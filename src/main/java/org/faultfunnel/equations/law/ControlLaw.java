package org.faultfunnel.equations.law;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.equations.ActuatorEquations;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.FunnelLevel;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.SensorEquations;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Law;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * The part of the loop that turns the measured state into commands. The funnels judge it, whatever
 * it is.
 */
public interface ControlLaw {
  /** Writes the equations of the job's law. {@code measured} are the errors as it sees them. */
  static ControlLaw of(
      LoopGraph graph,
      SensorEquations sensors,
      List<Cascade> measured,
      ActuatorEquations actuators) {
    Law law = graph.loop().controller().law();
    return law.match(
        funnels -> new FunnelLaw(funnels, graph, measured, actuators),
        linear -> new LinearLaw(linear, graph, sensors.readings()),
        formulas -> FormulaLaw.of(formulas, graph, sensors.readings()));
  }

  /** One for each input, without the trim. */
  List<Node> commands();

  /** The law's own states, such as integrators. */
  default List<DaeSystem.State> states() {
    return List.of();
  }

  /** Its states on a computer: by default, each takes one step of Euler's method a tick. */
  default List<Clock.DiscreteState> statesAtTicks(double period) {
    return states().stream()
        .map(
            state ->
                new Clock.DiscreteState(
                    state.variable(),
                    state.initial(),
                    state.variable().plus(state.derivative().times(period))))
        .toList();
  }

  default List<DaeSystem.Algebraic> algebraics() {
    return List.of();
  }

  default List<DaeSystem.Guard> guards() {
    return List.of();
  }

  /** Whether the commands jump when an actuator locks. */
  default boolean reactsToLocks() {
    return false;
  }

  /** Whether the commands have no corner, and are finite wherever the errors are. */
  default boolean isSmooth() {
    return false;
  }

  /** −k e of this funnel, if it is an unknown. It tells the margin more exactly than e does. */
  default Optional<List<Node>> demand(FunnelLevel level) {
    return Optional.empty();
  }
}
