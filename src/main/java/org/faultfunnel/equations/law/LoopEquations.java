package org.faultfunnel.equations.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.faultfunnel.equations.ActuatorEquations;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.equations.PlantEquations;
import org.faultfunnel.equations.RandomStreams;
import org.faultfunnel.equations.SensorEquations;
import org.faultfunnel.equations.TurbulenceEquations;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * The parts of a loop in one graph, joined all the way round but for a cut at the commands. The
 * simulation closes the cut, and the stability analysis linearises across it.
 *
 * <pre>
 *   commands → actuators → plant → sensors → law
 * </pre>
 */
public final class LoopEquations {
  /** What follows from the commands. The states are the plant's, then any others. */
  public record Motion(ActuatorEquations.Delivery delivery, List<DaeSystem.State> states) {}

  public final LoopGraph graph;
  public final PlantEquations plant;
  public final ActuatorEquations actuators;
  public final RandomStreams streams;
  public final TurbulenceEquations turbulence;
  public final SensorEquations sensors;
  public final ControlLaw law;

  /** The errors at the true state, and as the law sees them. */
  public final List<Cascade> cascades;

  public final List<Cascade> measured;

  public LoopEquations(Loop loop) {
    graph = new LoopGraph(loop);
    plant = new PlantEquations(graph);
    cascades = Cascade.of(graph, plant);
    actuators = new ActuatorEquations(graph);
    streams = new RandomStreams(graph.graph());
    turbulence = new TurbulenceEquations(graph, streams);
    sensors = new SensorEquations(graph, plant, streams);
    measured = cascades.stream().map(sensors::measured).toList();
    law = ControlLaw.of(graph, sensors, measured, actuators);
  }

  /**
   * Sends commands through the actuators into the plant.
   *
   * @param commands with the trim
   * @param winds the turbulence's values, or calm air
   * @param ofLaw the law's states, where they move with the others
   */
  public Motion drive(
      List<Node> commands, Map<String, Node> winds, Supplier<List<DaeSystem.State>> ofLaw) {
    ActuatorEquations.Delivery delivery = actuators.deliver(commands);
    List<DaeSystem.State> states =
        new ArrayList<>(plant.driven(delivery.inputs(), commands, winds));
    states.addAll(ofLaw.get());
    delivery.servos().forEach(servo -> states.addAll(servo.states()));
    states.addAll(sensors.states());
    return new Motion(delivery, states);
  }
}
