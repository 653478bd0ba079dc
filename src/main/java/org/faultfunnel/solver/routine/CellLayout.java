package org.faultfunnel.solver.routine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;
import org.jspecify.annotations.Nullable;

/**
 * Gives each variable of the graph its place in memory. A staged variable has one cell for each
 * stage of a step, and a routine reads those of the stage that it is called with.
 */
public final class CellLayout {
  private final DaeSystem system;
  private final Graph graph;

  /** By the ids of their variables, since runs look them up at every event. */
  private @Nullable Cell[] cells = new Cell[0];

  private final Map<Cell, Node> aliases = new HashMap<>();
  private final Map<Node, Pace> paces = new HashMap<>();
  private final int stages;
  private int slots;

  /** Places the variables of the system. */
  CellLayout(DaeSystem system, int stages) {
    this.system = system;
    this.stages = stages;
    graph = system.time().graph();
    system.parameters().forEach(variable -> bind(variable, Pace.RUN));
    bindStaged(system.time(), Pace.TIME_OR_HELD);
    for (DaeSystem.Hold hold : system.holds()) {
      bind(hold.engaged(), Pace.TIME_OR_HELD);
      bind(hold.value(), Pace.TIME_OR_HELD);
    }
    for (Clock clock : system.clocks()) {
      clock.outputs().forEach(output -> bind(output.variable(), Pace.TIME_OR_HELD));
      clock.noise().forEach(noise -> bind(noise.variable(), Pace.STATE));
      clock.states().forEach(state -> bind(state.variable(), Pace.STATE));
    }
    system.unknowns().forEach(variable -> bindStaged(variable, Pace.STATE));
  }

  public Graph graph() {
    return graph;
  }

  int slots() {
    return slots;
  }

  public int stages() {
    return stages;
  }

  /** The stage at the end of a step. */
  public int last() {
    return stages - 1;
  }

  public Node bind(Node variable, Pace pace) {
    return place(variable, new Cell(slots++, false), pace);
  }

  private Node bindStaged(Node variable, Pace pace) {
    slots += stages;
    return place(variable, new Cell(slots - stages, true), pace);
  }

  public Node variable() {
    return bind(graph.variable(), Pace.STATE);
  }

  public List<Node> variables(int count) {
    return Stream.generate(this::variable).limit(count).toList();
  }

  public Node staged() {
    return bindStaged(graph.variable(), Pace.STATE);
  }

  public List<Node> staged(int count) {
    return Stream.generate(this::staged).limit(count).toList();
  }

  /** A staged variable's value at one stage, whichever stage the routine is called with. */
  public Node at(int stage, Node staged) {
    return alias(of(staged).in(stage));
  }

  /** A variable that reads this cell. */
  public Node alias(Cell cell) {
    return aliases.computeIfAbsent(cell, absent -> place(graph.variable(), cell, Pace.STATE));
  }

  public Cell of(Node variable) {
    return Objects.requireNonNull(
        variable.id() < cells.length ? cells[variable.id()] : null, "The variable has no cell");
  }

  /** The fastest pace among the variables that the node depends on. */
  public Pace pace(Node value) {
    if (!paces.containsKey(value)) {
      for (Node node : Graph.reach(List.of(value), paces::containsKey)) {
        if (!paces.containsKey(node)) {
          paces.put(
              node, node.operands().stream().map(this::pace).max(Pace::compareTo).orElse(Pace.RUN));
        }
      }
    }
    return Objects.requireNonNull(paces.get(value));
  }

  /** Whether the value is rate·t + offset, where both depend on the parameters alone. */
  public boolean isAffineInTime(Node value) {
    return pace(value) == Pace.TIME_OR_HELD
        && !Graph.dependsOn(value, Set.copyOf(system.heldVariables())::contains)
        && pace(Derivatives.by(value, system.time())) == Pace.RUN;
  }

  private Node place(Node variable, Cell cell, Pace pace) {
    if (variable.id() >= cells.length) {
      cells = Arrays.copyOf(cells, 2 * variable.id() + 1);
    }
    cells[variable.id()] = cell;
    paces.put(variable, pace);
    return variable;
  }
}
