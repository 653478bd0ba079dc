package org.faultfunnel.kernel;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.ClosedLoop;

/**
 * Measures a small change of the unknowns by what it does to the results: to the states, to each
 * error as a share of its funnel, and to the commands, each in units of its tolerance.
 */
final class ErrorNorm {
  private final List<Node> unknowns;
  private final Assignments linearisation;
  private final List<List<Node>> rows = new ArrayList<>();

  /** Adds the weights to the routine that linearises the loop. */
  ErrorNorm(Equations equations, Tolerances tolerances, Assignments linearisation) {
    this.unknowns = equations.unknowns();
    this.linearisation = linearisation;
    ClosedLoop loop = equations.loop();
    for (int j = 0; j < equations.states(); j++) {
      add(List.of(loop.state().get(j)), tolerances.state(j).reciprocal());
    }
    int last = loop.levels().size() - 1;
    for (int i = 0; i <= last; i++) {
      ClosedLoop.Level level = loop.levels().get(i);
      add(i == last ? equations.demand() : level.error(), level.phi().over(tolerances.level(i)));
    }
    List<Node> commands = equations.response().commands();
    for (int j = 0; j < commands.size(); j++) {
      add(List.of(commands.get(j)), tolerances.command(j).reciprocal());
    }
  }

  Node squared(List<Node> change) {
    List<Node> effects = change.get(0).graph().multiply(rows, change);
    return change.get(0).graph().dot(effects, effects);
  }

  private void add(List<Node> quantities, Node weight) {
    for (List<Node> gradient : Derivatives.jacobian(quantities, unknowns)) {
      rows.add(gradient.stream().map(entry -> linearisation.keep(entry.times(weight))).toList());
    }
  }
}
