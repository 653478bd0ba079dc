package org.faultfunnel.analysis.cause;

import java.util.List;
import org.faultfunnel.analysis.evidence.Conditional;
import org.faultfunnel.statistics.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The minimal combinations of faults behind the failures of one criterion.
 *
 * @param sets by falling probability
 * @param failed the stored runs that fail it
 * @param boundHit whether some combination that failed was not taken apart, so that sets may be
 *     missing
 */
public record CutSets(List<CutSet> sets, long failed, boolean boundHit) {
  /**
   * One combination; the empty one stands for failures with no fault. Bounds are two-sided, at 95
   * %.
   *
   * @param faults its uncertain faults, and those certain ones that its example needs
   * @param probability that these faults occur and, on their own, cause a failure
   * @param conditional of a failure, given just these faults
   * @param evidence the scenarios that had just these faults
   * @param exampleRun a stored run that they explain; null if only other scenarios showed them
   */
  public record CutSet(
      List<String> faults,
      Estimate probability,
      Estimate conditional,
      Conditional evidence,
      @Nullable Long exampleRun) {}
}
