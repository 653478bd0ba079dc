package org.faultfunnel.solver;

import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.system.Passage;

/** Follows the argument of one {@link Passage} through each step. */
final class PassageProbe {
  /** The argument at the start of a step, at a share of it, and at its end. */
  record Course(Node start, double share, Node middle, Node end) {}

  final Passage passage;

  /** The value at a stage. */
  final Node sample;

  /** The value at the lane's time. */
  final Node current;

  /** Over the accepted steps. They are kept for corners alone. */
  final Node least;

  final Node greatest;

  PassageProbe(Passage passage, CellLayout cells) {
    this.passage = passage;
    sample = cells.staged();
    current = cells.variable();
    least = cells.variable();
    greatest = cells.variable();
  }
}
