package org.faultfunnel.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Monitor;
import org.faultfunnel.solver.system.DaeSystem;

/** One monitor m, and the state ∫ m² dt from which its root mean square comes. */
public record MonitorEquations(Node value, DaeSystem.State squares) {
  /** In the job's order. */
  public static List<MonitorEquations> of(
      LoopGraph graph, PlantEquations plant, List<Node> inputs, Map<String, Node> turbulence) {
    Loop loop = graph.loop();
    if (loop.flight().monitors().isEmpty()) {
      return List.of();
    }
    Map<String, Node> names = graph.references();
    names.putAll(plant.named(inputs, turbulence));
    List<MonitorEquations> all = new ArrayList<>();
    for (Monitor monitor : loop.flight().monitors()) {
      Node value =
          graph.finite(
              graph.lower(monitor.expression(), names), "the monitor '" + monitor.name() + "'");
      Node squares = graph.graph().variable();
      all.add(
          new MonitorEquations(
              value,
              new DaeSystem.State(squares, graph.graph().constant(0), value.squared(), true)));
    }
    return all;
  }
}
