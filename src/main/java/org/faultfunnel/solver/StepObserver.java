package org.faultfunnel.solver;

/** Looks at a run between its steps. */
public interface StepObserver {
  StepObserver NONE = solution -> {};

  /** At time 0 of each pass. */
  default void started(Solution solution) {}

  /** After each attempt at a step, accepted or not. */
  void attempted(Solution solution);

  /** At the end of each pass. */
  default void ended(Solution solution) {}
}
