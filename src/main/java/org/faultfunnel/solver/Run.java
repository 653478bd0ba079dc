package org.faultfunnel.solver;

import org.faultfunnel.solver.system.Clock;

/** One set of parameters to solve for, in one pass or in several. */
public interface Run extends Clock.Streams {
  double[] parameters();

  /** When the run ends, which is not before the system's duration. */
  default double end(double duration) {
    return duration;
  }

  /** The factor on all tolerances in the next pass. */
  double toleranceFactor();

  /** Takes the solution of a pass that has ended, which is valid only during this call. */
  boolean needsAnotherPass(Solution solution);

  /** After a tick, which may lie within the last step, and before any output arrives. */
  default void ticked(Solution solution, Clock clock) {}

  /** After outputs of a clock have arrived. */
  default void jumped(Solution solution) {}

  /** At time 0 of each pass. */
  default void started(Solution solution) {}

  /** After each attempt at a step, accepted or not. */
  default void attempted(Solution solution) {}
}
