package org.faultfunnel.solver;

import java.util.HashMap;
import java.util.Map;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Routine;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.solver.CellLayout.Pace;
import org.jspecify.annotations.Nullable;

/**
 * Moves slow values out of fast routines: what depends on the parameters alone is computed once a
 * run, and what depends on time alone once a stage, however many Newton iterations read it.
 */
final class Hoisting {
  private final CellLayout cells;
  private final Assignments oncePerRun;
  private final Assignments oncePerStage;
  private final Map<Node, Cell> provided;
  private final Map<Node, Cell> hoisted = new HashMap<>();

  /** The provided functions of time are in their cells before any stage needs them. */
  Hoisting(
      CellLayout cells,
      Assignments oncePerRun,
      Assignments oncePerStage,
      Map<Node, Cell> provided) {
    this.provided = provided;
    this.cells = cells;
    this.oncePerRun = oncePerRun;
    this.oncePerStage = oncePerStage;
  }

  /** Takes out what is slower than the pace at which the routine is called. */
  void hoistFrom(Assignments routine, Pace pace) {
    for (Node node :
        Graph.reach(
            routine.values().values(),
            each -> isSlower(each, pace) || provided.containsKey(each))) {
      if (isSlower(node, pace) && !node.operands().isEmpty() && stored(node, pace) == null) {
        boolean perRun = cells.pace(node) == Pace.RUN;
        Node variable = perRun ? cells.variable() : cells.staged();
        (perRun ? oncePerRun : oncePerStage).set(variable, node);
        hoisted.put(node, cells.of(variable));
      }
    }
  }

  /** To be called once all hoisting is done, since scratch memory starts after the last cell. */
  Routine schedule(Assignments routine, Pace pace) {
    return Routine.of(routine.values(), node -> stored(node, pace), cells.slots());
  }

  private @Nullable Cell stored(Node node, Pace pace) {
    if (node.operation() == Operation.VARIABLE) {
      return cells.of(node);
    }
    if (pace != Pace.RUN && provided.containsKey(node)) {
      return provided.get(node);
    }
    return isSlower(node, pace) ? hoisted.get(node) : null;
  }

  private boolean isSlower(Node node, Pace pace) {
    return cells.pace(node).compareTo(pace) < 0;
  }
}
