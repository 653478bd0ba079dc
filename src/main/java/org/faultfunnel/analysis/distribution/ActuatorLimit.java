package org.faultfunnel.analysis.distribution;

import org.faultfunnel.statistics.Estimate;

/**
 * How often one actuator reaches its stops, or its rate limit.
 *
 * @param input an index into the plant's inputs
 * @param reached the runs that are known to reach it
 * @param unknown the other runs whose stored columns do not rule it out
 * @param least the probability of the first kind, with two-sided bounds at 95 %
 * @param most that of both kinds together
 */
public record ActuatorLimit(
    int input, Kind kind, long reached, long unknown, Estimate least, Estimate most) {
  /** A servo only approaches its stop, and a second-order one its rate limit. */
  public static final double REACHED_SHARE = 0.99;

  public enum Kind {
    STOP,
    RATE
  }
}
