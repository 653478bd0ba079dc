package org.faultfunnel.solver.system;

import org.faultfunnel.expression.Node;

/**
 * What a tolerance may read. It is all from accepted steps, so that a wild guess cannot widen its
 * own tolerance.
 */
public interface AcceptedValues {
  Node value(DaeSystem.State state);

  /** The largest size so far. */
  Node peak(DaeSystem.State state);

  Node value(Signal signal);

  /** The largest size so far. */
  Node peak(Signal signal);

  /** The step that the errors so far would allow, in seconds. */
  Node proposedStep();

  /** A flag: whether some signal has reached its boundary. */
  Node crossed();

  /** The factor that every tolerance must include. */
  Node toleranceFactor();
}
