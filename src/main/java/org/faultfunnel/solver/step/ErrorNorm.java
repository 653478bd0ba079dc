package org.faultfunnel.solver.step;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.system.AcceptedValues;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * Measures a small change of the unknowns by what it does to the quantities of the error limits,
 * each in units of its tolerance.
 */
public final class ErrorNorm {
  private final List<Node> unknowns;

  /** For each unknown, the sum of the squared weights of the effects that it has on its own. */
  private final List<Node> diagonal;

  /** The weights of each effect that several unknowns have together. */
  private final List<List<Node>> rows;

  /**
   * {@code keep} passes a weight from the routine that linearises the system to those that use it.
   */
  public ErrorNorm(DaeSystem system, AcceptedValues accepted, UnaryOperator<Node> keep) {
    this.unknowns = system.unknowns();
    Set<List<Node>> effects = new LinkedHashSet<>();
    for (DaeSystem.ErrorLimit limit : system.errorLimits()) {
      effects.addAll(
          weigh(limit.quantities(), limit.scale().over(limit.tolerance().apply(accepted))));
    }
    List<List<Node>> single = effects.stream().filter(ErrorNorm::hasOneCause).toList();
    diagonal =
        IntStream.range(0, unknowns.size())
            .mapToObj(j -> single.stream().map(row -> row.get(j)).toList())
            .map(column -> keep.apply(system.time().graph().dot(column, column)))
            .toList();
    rows =
        effects.stream()
            .filter(row -> !hasOneCause(row))
            .map(row -> row.stream().map(keep).toList())
            .toList();
  }

  /** The sum of the changes' squared norms. */
  public Node squared(List<List<Node>> changes) {
    Graph graph = unknowns.get(0).graph();
    List<Node> sizes =
        IntStream.range(0, unknowns.size())
            .mapToObj(j -> changes.stream().map(change -> change.get(j)).toList())
            .map(column -> graph.dot(column, column))
            .toList();
    List<Node> effects =
        changes.stream().flatMap(change -> graph.multiply(rows, change).stream()).toList();
    return graph.dot(diagonal, sizes).plus(graph.dot(effects, effects));
  }

  private List<List<Node>> weigh(List<Node> quantities, Node weight) {
    return Derivatives.jacobian(quantities, unknowns).stream()
        .map(gradient -> gradient.stream().map(weight::times).toList())
        .toList();
  }

  private static boolean hasOneCause(List<Node> weights) {
    return weights.stream().filter(weight -> !weight.is(0)).count() == 1;
  }
}
