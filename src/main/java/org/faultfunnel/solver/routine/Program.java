package org.faultfunnel.solver.routine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Routine;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.solver.system.DaeSystem;
import org.jspecify.annotations.Nullable;

/**
 * The routines of an integrator. Slow values are hoisted out of fast routines: what depends on the
 * parameters alone is computed once a run, and what depends on time alone once a stage, however
 * many Newton iterations read it.
 */
public final class Program {
  public final DaeSystem system;
  public final CellLayout cells;

  /** Takes up a run's parameters, in one lane. The last stage's time must be 0. */
  public final Assignments setUp;

  /** Makes all else consistent with the last stage's time and state, in one lane. */
  public final Assignments restart;

  /** Computes at one stage what depends on time and held values alone. Hoisting fills it. */
  public final Assignments timeFunctions;

  /** Functions of time that are in their staged cells before any stage needs them. */
  final Map<Node, Cell> provided = new LinkedHashMap<>();

  private final List<Assignments> frequent = new ArrayList<>();
  private final Map<Node, Cell> hoisted = new HashMap<>();

  public Program(DaeSystem system, int stages) {
    this.system = system;
    cells = new CellLayout(system, stages);
    setUp = new Assignments(cells, Pace.RUN, 0);
    restart = new Assignments(cells, Pace.RUN, 1);
    timeFunctions = routine(Pace.TIME_OR_HELD);
  }

  /** A new routine that runs in all lanes, and computes only values of this pace or a faster. */
  public Assignments routine(Pace pace) {
    Assignments routine = new Assignments(cells, pace, frequent.size());
    frequent.add(routine);
    return routine;
  }

  /** All that the frequent routines write so far. */
  List<Node> results() {
    return frequent.stream().flatMap(each -> each.values().values().stream()).toList();
  }

  /** Takes out of the routines of this pace what is slower. The fastest must go first. */
  public void hoistFrom(Pace pace) {
    frequent.stream().filter(routine -> routine.pace == pace).forEach(this::hoistFrom);
  }

  /** To be called once all hoisting is done, since scratch memory starts after the last cell. */
  public Backend compile(int width, Backend.Form form) {
    return new Backend(
        frequent.stream().map(this::schedule).toList(),
        List.of(schedule(setUp), schedule(restart)),
        cells.graph().tableData(),
        width,
        form);
  }

  private void hoistFrom(Assignments routine) {
    Pace pace = routine.pace;
    for (Node node :
        Graph.reach(
            routine.values().values(),
            each -> isSlower(each, pace) || provided.containsKey(each))) {
      if (isSlower(node, pace) && !node.operands().isEmpty() && stored(node, pace) == null) {
        boolean perRun = cells.pace(node) == Pace.RUN;
        Node variable = perRun ? cells.variable() : cells.staged();
        (perRun ? setUp : timeFunctions).set(variable, node);
        hoisted.put(node, cells.of(variable));
      }
    }
  }

  private Routine schedule(Assignments routine) {
    return Routine.of(routine.values(), node -> stored(node, routine.pace), cells.slots());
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
