package org.faultfunnel.statistics;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.faultfunnel.text.Figures;

/**
 * What the runs with one number of faults add to the probability of an event, in a stratified
 * campaign. Certain faults are not counted.
 *
 * @param probability that a run has this many faults
 * @param events the runs in which the event occurred
 * @param contribution the probability of both, with the bounds that these strata would have alone
 */
public record FaultOrderContribution(
    int order, boolean orMore, int strata, double probability, long events, Estimate contribution) {

  /** Where the upper bound's distance from the estimate comes from; empty if there is none. */
  public static String whereUncertaintySits(List<FaultOrderContribution> shares) {
    FaultOrderContribution widest =
        Collections.max(shares, Comparator.comparingDouble(FaultOrderContribution::slack));
    if (widest.slack() == 0) {
      return "";
    }
    String runs = widest.label() + (widest.events == 0 ? ", of which none failed" : "");
    String where =
        "Most of the uncertainty sits in the runs with %s: alone they leave %s above the estimate."
            .formatted(runs, Figures.significant(widest.slack(), 2));
    return widest.order > 0
        ? where
        : where
            + " These runs differ by their drawn values, so they dominate the bound, and stratifying by faults cannot make it fall faster than plain sampling does.";
  }

  /** Such as "2 faults". */
  public String label() {
    return order == 0
        ? "no fault"
        : order + (orMore ? " or more" : "") + (order == 1 ? " fault" : " faults");
  }

  private double slack() {
    return contribution.upper() - contribution.value();
  }
}
