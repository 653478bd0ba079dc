package org.faultfunnel.statistics;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalLong;

/** Turns counts of runs into probabilities, in the way that the runs were chosen allows. */
public sealed interface Estimator extends Serializable
    permits Estimator.Plain, Estimator.None, Stratified {
  /** Runs of one cell were drawn alike, and weigh the same. Unless overridden, all share one. */
  default int cell(long run) {
    return 0;
  }

  /** Whether the runs were drawn at random, so that they say something of probabilities. */
  default boolean isRandomSample() {
    return true;
  }

  /**
   * The number of runs, if they are independent and weigh the same, so that counts are binomial.
   */
  default OptionalLong binomialRuns() {
    return OptionalLong.empty();
  }

  /** The probability of an event, with one-sided bounds at this confidence. */
  Estimate probability(Count event, double confidence);

  /** The same, with an upper bound that holds however often the campaign is extended. */
  Estimate probabilityAtAnyLook(Count event, double confidence);

  /** As {@link #probability}, for an event that most runs show; {@code others} counts the rest. */
  default Estimate probabilityOfUsual(Count event, Count others, double confidence) {
    return probability(event, confidence);
  }

  /** What each number of faults adds to the probability; empty unless runs were drawn by it. */
  default List<FaultOrderContribution> byOrder(Count event, double confidence) {
    return List.of();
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
    public OptionalLong binomialRuns() {
      return OptionalLong.of(runs);
    }

    @Override
    public Estimate probability(Count event, double confidence) {
      return Estimate.binomial(event.runs(), runs, confidence);
    }

    @Override
    public Estimate probabilityAtAnyLook(Count event, double confidence) {
      Estimate once = probability(event, confidence);
      return new Estimate(
          once.value(), once.lower(), AnyLook.upper(event.runs(), runs, confidence));
    }

    @Override
    public Estimator first(long count) {
      return new Plain(count);
    }
  }

  /** A user's table, which is no random sample. */
  record None() implements Estimator {
    @Override
    public boolean isRandomSample() {
      return false;
    }

    @Override
    public Estimate probability(Count event, double confidence) {
      return Estimate.NONE;
    }

    @Override
    public Estimate probabilityAtAnyLook(Count event, double confidence) {
      return Estimate.NONE;
    }

    @Override
    public Estimator first(long runs) {
      return this;
    }
  }
}
