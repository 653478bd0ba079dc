package org.faultfunnel.simulation;

/** Looks at a lane between its steps. */
interface Watcher {
  Watcher NONE = lane -> {};

  /** At time 0 of each pass through a run. */
  default void started(Lane lane) {}

  /** After each attempt at a step, accepted or not. */
  void attempted(Lane lane);
}
