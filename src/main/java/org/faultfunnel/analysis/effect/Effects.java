package org.faultfunnel.analysis.effect;

import java.util.List;
import org.faultfunnel.statistics.Estimate;

/**
 * What faults and drawn values do to the results. Bounds are two-sided, at 95 %.
 *
 * @param rankings first the violation probability's, then each input peak's over the held runs
 * @param faults the rows and columns of the matrix
 * @param matrix the violation probability given both faults; on the diagonal, given the one
 * @param curves for the strongest drawn values
 */
public record Effects(
    List<Ranking> rankings, List<String> faults, List<List<Estimate>> matrix, List<Curve> curves) {
  /** The strongest effects on {@code target}, which is "violation" or a column; strongest first. */
  public record Ranking(String target, List<Effect> effects) {}

  /**
   * The target's mean over runs with a fault, minus its mean over runs without it. For a drawn
   * value, the mean over the value's upper half, minus that over its lower half.
   */
  public record Effect(String name, boolean isFault, Estimate difference) {}

  /** The violation probability against a drawn value, among the runs that have it. */
  public record Curve(String column, List<Bin> bins) {}

  public record Bin(double from, double to, long runs, Estimate probability) {}
}
