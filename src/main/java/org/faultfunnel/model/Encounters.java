package org.faultfunnel.model;

import java.io.Serializable;

/** How often a flight meets the job's manoeuvre, each time with fresh turbulence and noise. */
public sealed interface Encounters extends Serializable {
  Encounters UNSTATED = new Unstated();
  Encounters CONTINUOUS = new Continuous();
  String CONTINUOUS_KEY = "continuous";

  /** The job does not say. */
  record Unstated() implements Encounters {}

  /** One after the other, for the whole flight. */
  record Continuous() implements Encounters {}

  /** At least once. */
  record Counted(double times) implements Encounters {}

  default boolean isStated() {
    return !(this instanceof Unstated);
  }

  /** The most that a flight may have, for an upper bound. */
  default double most(Loop loop) {
    double secondsOfFlight = loop.exposure() * 3600;
    return this instanceof Counted counted
        ? counted.times()
        : Math.max(1, secondsOfFlight / loop.duration());
  }

  /** The fewest that a flight may have, for a lower bound. */
  default double fewest(Loop loop) {
    return isStated() ? most(loop) : 1;
  }
}
