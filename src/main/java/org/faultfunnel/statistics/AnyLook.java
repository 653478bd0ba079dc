package org.faultfunnel.statistics;

import java.util.List;

/**
 * An upper confidence bound that holds at every number of runs at once, so that a campaign may be
 * extended until it passes. It is that of {@link BettingBounds#upperAtAnyLook}, for runs that weigh
 * the same.
 */
public final class AnyLook {
  private AnyLook() {}

  public static double upper(long failures, long runs, double confidence) {
    BettingBounds.Sample all =
        new BettingBounds.Sample(runs, 1, new double[] {1}, new long[] {failures}, 0);
    return new BettingBounds(List.of(all), confidence).upperAtAnyLook(1);
  }
}
