package org.faultfunnel.equations;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.OutputGroup;

/**
 * The errors of one group of outputs.
 *
 * @param levels one for each funnel, starting with the tracking error
 */
public record Cascade(List<Integer> outputs, List<FunnelLevel> levels) {
  /** One for each group, at the true state. */
  public static List<Cascade> of(LoopGraph graph, PlantEquations plant) {
    List<Node> outputs = plant.outputs();
    List<Node> reference = graph.lower(graph.loop().reference());
    Controller controller = graph.loop().controller();
    List<Cascade> cascades = new ArrayList<>();
    for (OutputGroup group : controller.groups()) {
      List<Node> error =
          group.outputs().stream().map(j -> outputs.get(j).minus(reference.get(j))).toList();
      List<FunnelLevel> levels = new ArrayList<>();
      for (Funnel funnel : group.funnels()) {
        if (!levels.isEmpty()) {
          error = levels.get(levels.size() - 1).nextError(plant);
        }
        levels.add(FunnelLevel.of(graph.lower(funnel.phi()), error, controller.law().gainLimit()));
      }
      cascades.add(new Cascade(group.outputs(), List.copyOf(levels)));
    }
    return List.copyOf(cascades);
  }

  /** In the order of {@link Controller#places}. */
  public static List<FunnelLevel> allLevels(List<Cascade> cascades) {
    return cascades.stream().flatMap(cascade -> cascade.levels.stream()).toList();
  }

  public FunnelLevel last() {
    return levels.get(levels.size() - 1);
  }
}
