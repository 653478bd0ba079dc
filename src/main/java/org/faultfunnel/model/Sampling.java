package org.faultfunnel.model;

import java.io.Serializable;

/** How many scenarios a campaign draws, and from which seed. */
public record Sampling(long runs, long seed) implements Serializable {
  public Sampling withSeed(long other) {
    return new Sampling(runs, other);
  }

  public Sampling withRuns(long other) {
    return new Sampling(other, seed);
  }
}
