package org.faultfunnel.statistics;

import java.io.Serializable;

/** Turns counts of runs into probabilities, in the way that the runs were chosen allows. */
public interface Estimator extends Serializable {
  /** Runs of one cell were drawn alike, and weigh the same. */
  int cell(long run);

  /** The probability of an event, with one-sided bounds at this confidence. */
  Estimate probability(Count event, double confidence);

  /** As {@link #probability}, for an event that most runs show; {@code others} counts the rest. */
  default Estimate probabilityOfUsual(Count event, Count others, double confidence) {
    return probability(event, confidence);
  }

  /** The largest number of runs up to this one that makes a sample of its own; or 0. */
  default long wholeSample(long runs) {
    return runs;
  }

  /** The estimator of the campaign's first runs alone, which are all or a {@link #wholeSample}. */
  Estimator first(long runs);

  /** Independent draws from the job's own distributions. */
  record Plain(long runs) implements Estimator {
    @Override
    public int cell(long run) {
      return 0;
    }

    @Override
    public Estimate probability(Count event, double confidence) {
      return Estimate.binomial(event.runs(), runs, confidence);
    }

    @Override
    public Estimator first(long count) {
      return new Plain(count);
    }
  }

  /** A user's table, which is no random sample. */
  record None() implements Estimator {
    @Override
    public int cell(long run) {
      return 0;
    }

    @Override
    public Estimate probability(Count event, double confidence) {
      return Estimate.NONE;
    }

    @Override
    public Estimator first(long runs) {
      return this;
    }
  }
}
