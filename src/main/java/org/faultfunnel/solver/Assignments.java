package org.faultfunnel.solver;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.expression.Node;

/** What one routine writes. All its values are read before any is written. */
final class Assignments {
  private final CellLayout cells;
  private final Map<Cell, Node> values = new LinkedHashMap<>();
  private final Map<Node, Node> kept = new HashMap<>();

  Assignments(CellLayout cells) {
    this.cells = cells;
  }

  void set(Node variable, Node value) {
    values.put(cells.of(variable), value);
  }

  void set(Node variable, double value) {
    set(variable, cells.graph().constant(value));
  }

  void set(List<Node> variables, List<Node> newValues) {
    for (int i = 0; i < variables.size(); i++) {
      set(variables.get(i), newValues.get(i));
    }
  }

  /** Sets the variable in the lanes whose flag is set, and leaves it in the others. */
  void setIf(Node flag, Node variable, Node value) {
    set(variable, flag.choose(value, variable));
  }

  /** The node by which later routines read the value that this one computed. */
  Node keep(Node value) {
    if (cells.pace(value) == CellLayout.Pace.RUN) {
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
  Node keepUnless(Node flag, Node value) {
    Node variable = keep(value);
    if (!variable.equals(value)) {
      set(variable, flag.choose(variable, value));
    }
    return variable;
  }

  /** What the routine writes to this variable. */
  Node valueOf(Node variable) {
    return Objects.requireNonNull(values.get(cells.of(variable)));
  }

  Map<Cell, Node> values() {
    return values;
  }
}
