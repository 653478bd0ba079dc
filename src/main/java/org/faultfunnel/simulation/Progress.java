package org.faultfunnel.simulation;

import java.util.List;
import org.faultfunnel.expression.Node;

/** The variables that say where a lane's run stands between two attempts at a step. */
final class Progress {
  final Node time;

  /** The next time that a step must end on. */
  final Node landing;

  /** The step size that the error asks for, in seconds. */
  final Node wish;

  /** y at {@link #time}. */
  final List<Node> solution;

  /** The coefficients of τ, τ² and τ³ in y(time + τ), from the last accepted step. */
  final List<List<Node>> trend;

  /** The peak so far of each |x_j|. */
  final List<Node> stateSizes;

  /** ∫ s dt, of the effort s. */
  final Node work;

  /** A factor on all tolerances, set for each pass through a run. */
  final Node looseness;

  final Node steps;
  final Node attempts;

  // Flags, each 0 or 1.
  final Node rejected;
  final Node violated;

  /** Not 0 where the lane has met something that {@link Lane#attend} must deal with. */
  final Node attention;

  Progress(Equations equations, Cells cells) {
    int size = equations.unknowns().size();
    time = cells.variable();
    landing = cells.variable();
    wish = cells.variable();
    solution = cells.variables(size);
    trend = List.of(cells.variables(size), cells.variables(size), cells.variables(size));
    stateSizes = cells.variables(equations.states());
    work = cells.variable();
    looseness = cells.bind(cells.graph().variable(), Cells.Pace.RUN);
    steps = cells.variable();
    attempts = cells.variable();
    rejected = cells.variable();
    violated = cells.variable();
    attention = cells.variable();
  }

  List<Node> slope() {
    return trend.get(0);
  }
}
