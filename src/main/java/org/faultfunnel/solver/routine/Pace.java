package org.faultfunnel.solver.routine;

/** What a value changes with, slowest first, and so how often it must be computed. */
public enum Pace {
  /** The parameters alone. */
  RUN,
  /** Also the time, or a value that is held: a clock's output, or that of a hold. */
  TIME_OR_HELD,
  STATE
}
