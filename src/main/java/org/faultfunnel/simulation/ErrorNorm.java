package org.faultfunnel.simulation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.ClosedLoop;

/**
 * Measures a small change of the unknowns by what it does to the results: to the states, to each
 * error as a share of its funnel, and to the commands, each in units of its tolerance.
 */
final class ErrorNorm {
  private final List<Node> unknowns;

  /** For each unknown, the sum of the squared weights of the effects that it has on its own. */
  private final List<Node> diagonal;

  /** The weights of each effect that several unknowns have together. */
  private final List<List<Node>> rows;

  /** Adds the weights to the routine that linearises the loop. */
  ErrorNorm(Equations equations, Tolerances tolerances, Assignments linearisation) {
    this.unknowns = equations.unknowns();
    Set<List<Node>> effects = new LinkedHashSet<>();
    ClosedLoop loop = equations.loop();
    for (int j = 0; j < equations.states(); j++) {
      effects.addAll(weigh(List.of(loop.state().get(j)), tolerances.state(j).reciprocal()));
    }
    int last = loop.levels().size() - 1;
    for (int i = 0; i <= last; i++) {
      ClosedLoop.Level level = loop.levels().get(i);
      effects.addAll(
          weigh(
              i == last ? equations.demand() : level.error(),
              level.phi().over(tolerances.level(i))));
    }
    List<Node> commands = equations.response().commands();
    for (int j = 0; j < commands.size(); j++) {
      effects.addAll(weigh(List.of(commands.get(j)), tolerances.command(j).reciprocal()));
    }
    List<List<Node>> single = effects.stream().filter(ErrorNorm::hasOneCause).toList();
    diagonal =
        IntStream.range(0, unknowns.size())
            .mapToObj(j -> single.stream().map(row -> row.get(j)).toList())
            .map(column -> linearisation.keep(loop.graph().dot(column, column)))
            .toList();
    rows =
        effects.stream()
            .filter(row -> !hasOneCause(row))
            .map(row -> row.stream().map(linearisation::keep).toList())
            .toList();
  }

  /** The sum of the changes' squared norms. */
  Node squared(List<List<Node>> changes) {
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
