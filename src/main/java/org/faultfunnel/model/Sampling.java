package org.faultfunnel.model;

import java.io.Serializable;

/** How many scenarios a campaign draws, from which seed, and how. */
public record Sampling(long runs, long seed, Method method) implements Serializable {
  /** From the job's own distributions, or by strata of faults with weights. */
  public enum Method implements Keyed {
    RANDOM,
    STRATIFIED
  }

  public Sampling(long runs, long seed) {
    this(runs, seed, Method.RANDOM);
  }

  public Sampling withRuns(long other) {
    return new Sampling(other, seed, method);
  }

  public Sampling withSeed(long other) {
    return new Sampling(runs, other, method);
  }
}
