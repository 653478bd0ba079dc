package org.faultfunnel.solver.routine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Node;

/**
 * What one routine of a {@link Program} writes, and the handle by which it is run. All its values
 * are read before any is written.
 */
public final class Assignments {
  /** What is slower than this is computed before the routine runs. */
  final Pace pace;

  /** Among the compiled routines of its kind, frequent or rare. */
  private final int place;

  private final CellLayout cells;
  private final Map<Cell, Node> values = new LinkedHashMap<>();
  private final Map<Node, Node> kept = new HashMap<>();

  Assignments(CellLayout cells, Pace pace, int place) {
    this.cells = cells;
    this.pace = pace;
    this.place = place;
  }

  /** Runs a frequent routine in every lane. Its frame is a stage, or the slot of other cells. */
  public void run(Memory memory, int frame) {
    memory.runAll(place, frame);
  }

  /** Runs a rare routine in one lane, at the last stage. */
  public void runInLane(Memory memory, int lane) {
    memory.runOne(place, lane, cells.last());
  }

  public void set(Node variable, Node value) {
    values.put(cells.of(variable), value);
  }

  public void set(Node variable, double value) {
    set(variable, cells.graph().constant(value));
  }

  public void set(List<Node> variables, List<Node> newValues) {
    for (int i = 0; i < variables.size(); i++) {
      set(variables.get(i), newValues.get(i));
    }
  }

  /** Sets the variable in the lanes whose flag is set, and leaves it in the others. */
  public void setIf(Node flag, Node variable, Node value) {
    set(variable, flag.choose(value, variable));
  }

  /** The node by which later routines read the value that this one computed. */
  public Node keep(Node value) {
    if (cells.pace(value) == Pace.RUN) {
      return value;
    }
    return kept.computeIfAbsent(
        value,
        absent -> {
          Node variable = cells.variable();
          set(variable, value);
          return variable;
        });
  }

  /** The same, but the lanes whose flag is set stay with the value that they had. */
  public Node keepUnless(Node flag, Node value) {
    Node variable = keep(value);
    if (!variable.equals(value)) {
      set(variable, flag.choose(variable, value));
    }
    return variable;
  }

  /** What the routine writes to this variable. */
  public Node valueOf(Node variable) {
    return Objects.requireNonNull(values.get(cells.of(variable)));
  }

  public Map<Cell, Node> values() {
    return values;
  }
}
