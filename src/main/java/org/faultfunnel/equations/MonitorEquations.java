package org.faultfunnel.equations;

import java.util.List;
import java.util.Map;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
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
    return loop.flight().monitors().stream()
        .map(
            monitor ->
                graph.finite(
                    graph.lower(monitor.expression(), names),
                    "the monitor '" + monitor.name() + "'"))
        .map(
            value ->
                new MonitorEquations(
                    value,
                    new DaeSystem.State(
                        graph.graph().variable(),
                        graph.graph().constant(0),
                        value.squared(),
                        true)))
        .toList();
  }
}
