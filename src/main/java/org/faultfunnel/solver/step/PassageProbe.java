package org.faultfunnel.solver.step;

import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.system.Passage;

/** Follows the argument of one {@link Passage} through each step. */
public final class PassageProbe {
  /** The argument at the start of a step, at a share of it, and at its end. */
  public record Course(Node start, double share, Node middle, Node end) {}

  public final Passage passage;

  /** The value at a stage. */
  public final Node sample;

  /** The value at the lane's time. */
  public final Node current;

  /** Over the accepted steps. They are kept for corners alone. */
  public final Node least;

  public final Node greatest;

  PassageProbe(Passage passage, CellLayout cells) {
    this.passage = passage;
    sample = cells.staged();
    current = cells.variable();
    least = cells.variable();
    greatest = cells.variable();
  }
}
