package org.faultfunnel.model.job;

import java.io.Serializable;
import org.faultfunnel.text.Keyed;
import org.jspecify.annotations.Nullable;

/**
 * How many scenarios a campaign draws, from which seed, and how.
 *
 * @param followed the condition whose failures stratified sampling seeks; null for violations
 */
public record Sampling(long runs, long seed, Method method, @Nullable Condition followed)
    implements Serializable {
  /** From the job's own distributions, or by strata of faults with weights. */
  public enum Method implements Keyed {
    RANDOM,
    STRATIFIED
  }

  public Sampling withRuns(long other) {
    return new Sampling(other, seed, method, followed);
  }

  public Sampling withSeed(long other) {
    return new Sampling(runs, other, method, followed);
  }
}
