package org.faultfunnel.analysis.verdict;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.faultfunnel.sampling.Strata;
import org.faultfunnel.sampling.Stratum;
import org.faultfunnel.statistics.Count;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.statistics.Stratified;

/**
 * What the runs with one number of faults add to the probability of an event, in a stratified
 * campaign. Certain faults are not counted.
 *
 * @param probability that a run has this many faults
 * @param events the runs in which the event occurred
 * @param contribution the probability of both, with the bounds that these strata would have alone
 */
public record OrderShare(
    int order, boolean orMore, int strata, double probability, long events, Estimate contribution) {

  /** For violations, with two-sided 95 % bounds; empty unless the runs are stratified. */
  public static List<OrderShare> ofViolations(Estimator estimator, Count violations) {
    return estimator instanceof Stratified stratified
        ? of(stratified, violations, Estimate.EACH_SIDE_OF_95_PERCENT)
        : List.of();
  }

  static List<OrderShare> of(Stratified estimator, Count event, double confidence) {
    Strata strata = estimator.plan().strata();
    return IntStream.range(0, strata.size())
        .map(i -> strata.get(i).order())
        .distinct()
        .mapToObj(order -> of(estimator, event, confidence, order))
        .toList();
  }

  /** Where the upper bound's distance from the estimate comes from; empty if there is none. */
  static String whereUncertaintySits(Stratified estimator, Count event, double confidence) {
    OrderShare widest =
        of(estimator, event, confidence).stream()
            .max(Comparator.comparingDouble(OrderShare::slack))
            .orElseThrow();
    if (widest.slack() == 0) {
      return "";
    }
    String where =
        String.format(
            Locale.ROOT,
            "Most of the uncertainty sits in the runs with %s%s: alone they leave %.2g above the estimate.",
            widest.label(),
            widest.events == 0 ? ", of which none failed" : "",
            widest.slack());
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

  private static OrderShare of(Stratified estimator, Count event, double confidence, int order) {
    Strata strata = estimator.plan().strata();
    int[] own =
        IntStream.range(0, strata.size()).filter(i -> strata.get(i).order() == order).toArray();
    return new OrderShare(
        order,
        strata.get(own[0]).orMore(),
        own.length,
        IntStream.of(own).mapToObj(strata::get).mapToDouble(Stratum::probability).sum(),
        IntStream.of(own).mapToLong(stratum -> estimator.runs(event, stratum)).sum(),
        estimator.probability(event, confidence, stratum -> stratum.order() == order));
  }
}
