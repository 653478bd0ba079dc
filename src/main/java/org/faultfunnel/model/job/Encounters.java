package org.faultfunnel.model.job;

import java.io.Serializable;
import org.faultfunnel.model.Loop;

/** How often a flight meets the job's manoeuvre, each time with fresh turbulence and noise. */
public sealed interface Encounters extends Serializable {
  Encounters UNSTATED = new Unstated();
  Encounters CONTINUOUS = new Continuous();
  String CONTINUOUS_KEY = "continuous";

  boolean isStated();

  /** The most that a flight may have, for an upper bound. */
  double most(Loop loop);

  /** The fewest that a flight may have, for a lower bound. */
  double fewest(Loop loop);

  /** The job does not say. */
  record Unstated() implements Encounters {
    @Override
    public boolean isStated() {
      return false;
    }

    @Override
    public double most(Loop loop) {
      return CONTINUOUS.most(loop);
    }

    @Override
    public double fewest(Loop loop) {
      return 1;
    }
  }

  /** One after the other, for the whole flight. */
  public record Continuous() implements Encounters {
    @Override
    public boolean isStated() {
      return true;
    }

    @Override
    public double most(Loop loop) {
      double secondsOfFlight = loop.exposure() * 3600;
      return Math.max(1, secondsOfFlight / loop.duration());
    }

    @Override
    public double fewest(Loop loop) {
      return most(loop);
    }
  }

  /** At least once. */
  record Counted(double times) implements Encounters {
    @Override
    public boolean isStated() {
      return true;
    }

    @Override
    public double most(Loop loop) {
      return times;
    }

    @Override
    public double fewest(Loop loop) {
      return times;
    }
  }
}
