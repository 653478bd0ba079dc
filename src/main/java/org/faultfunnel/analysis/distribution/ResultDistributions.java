package org.faultfunnel.analysis.distribution;

import java.util.List;
import org.faultfunnel.statistics.Estimate;

/**
 * How the results are spread, and how the estimate settled.
 *
 * @param convergence the violation probability after more and more runs; empty for a table
 */
public record ResultDistributions(List<Spread> spreads, List<Stage> convergence) {
  /**
   * A histogram of one column, over the runs whose outcome is {@code held} or over all others.
   *
   * @param edges rising, and one more than the shares
   * @param shares of the whole campaign's weight, so that each is a probability
   * @param logarithmic whether the edges rise by a constant factor
   */
  public record Spread(
      String column,
      boolean held,
      long runs,
      List<Double> edges,
      List<Double> shares,
      boolean logarithmic) {}

  /** Bounds are two-sided, at 95 %. */
  public record Stage(long runs, Estimate violation) {}
}
