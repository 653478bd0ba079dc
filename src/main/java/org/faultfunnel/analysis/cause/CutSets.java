package org.faultfunnel.analysis.cause;

import java.util.List;
import org.faultfunnel.statistics.Estimate;

/**
 * The minimal combinations of faults behind the violations.
 *
 * @param sets by falling probability
 * @param examined the violated runs that were taken apart, of {@code violated}
 * @param simulations what the search and the conditional probabilities cost
 * @param boundHit whether the search stopped at its bound, so that sets may be missing
 */
public record CutSets(
    List<CutSet> sets, long violated, long examined, long simulations, boolean boundHit) {
  /**
   * One combination; the empty one stands for violations with no fault. Bounds are two-sided, at 95
   * %.
   *
   * @param probability that these faults occur and, on their own, cause a violation
   * @param conditional of a violation, given just these faults
   */
  public record CutSet(
      List<String> faults, Estimate probability, Estimate conditional, long exampleRun) {}
}
