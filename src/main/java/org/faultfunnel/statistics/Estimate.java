package org.faultfunnel.statistics;

import java.io.Serializable;

/** A figure with its bounds. NaN stands for what cannot be claimed. */
public record Estimate(double value, double lower, double upper) implements Serializable {
  public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

  /** The confidence of each bound of a two-sided 95 % interval. */
  public static final double EACH_SIDE_OF_95_PERCENT = 0.975;

  /** Of a binomial probability, with exact one-sided bounds at this confidence. */
  public static Estimate binomial(long events, long runs, double confidence) {
    return new Estimate(
        (double) events / (double) runs,
        ClopperPearson.lower(events, runs, confidence),
        ClopperPearson.upper(events, runs, confidence));
  }

  public Estimate times(double factor) {
    return new Estimate(factor * value, factor * lower, factor * upper);
  }
}
