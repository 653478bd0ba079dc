package org.faultfunnel.simulation;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.equations.ActuatorEquations;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.FunnelLevel;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.SensorEquations;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Law;
import org.faultfunnel.simulation.watch.MarginGauge;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * The part of the loop that turns the measured state into commands. The funnels judge it, whatever
 * it is.
 */
interface ControlLaw {
  /** Writes a law's equations into the loop's graph. */
  interface Factory {
    ControlLaw create(
        LoopGraph graph,
        SensorEquations sensors,
        List<Cascade> measured,
        ActuatorEquations actuators);
  }

  /** The one that the job names. */
  static ControlLaw of(
      LoopGraph graph,
      SensorEquations sensors,
      List<Cascade> measured,
      ActuatorEquations actuators) {
    Law law = graph.loop().controller().law();
    if (law instanceof Law.Linear linear) {
      return new LinearLaw(linear, graph, sensors.readings());
    }
    return law instanceof Law.OfFormulas formulas
        ? FormulaLaw.of(formulas, graph, sensors.readings())
        : new FunnelLaw(graph, measured, actuators);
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

  default List<Clock> clocks() {
    return List.of();
  }

  default List<DaeSystem.Guard> guards() {
    return List.of();
  }

  /** Whether the commands jump when an actuator locks. */
  default boolean reactsToLocks() {
    return false;
  }

  /** A law may know a funnel's margin more exactly than the state tells it. */
  default Optional<MarginGauge> gauge(FunnelLevel level) {
    return Optional.empty();
  }
}
