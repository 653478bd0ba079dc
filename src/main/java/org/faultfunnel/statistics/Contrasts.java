package org.faultfunnel.statistics;

import static org.faultfunnel.statistics.Estimate.EACH_SIDE_OF_95_PERCENT;

import org.hipparchus.distribution.continuous.TDistribution;

/** Probabilities within groups of weighted runs, and differences between groups, at 95 %. */
public final class Contrasts {
  /** The targets of a run with an event; both, since 1 − p loses digits where p is near 1. */
  private static final double[] EVENT = {1, 0};

  private static final double[] NO_EVENT = {0, 1};

  /** Far enough into the Poisson limit for the bounds to be proportional to the estimate. */
  private static final double MOST_RUNS = 1e15;

  private Contrasts() {}

  /** Terms for {@link #setEvent}. */
  public static Moments.Terms eventTerms() {
    return new Moments.Terms(EVENT.length);
  }

  public static void setEvent(Moments.Terms terms, double weight, boolean occurred) {
    terms.set(weight, occurred ? EVENT : NO_EVENT);
  }

  /**
   * The event's probability within a group, with the Clopper–Pearson bounds of the unweighted
   * sample that has the same estimate and variance. With equal weights that is the sample itself.
   */
  public static Estimate probability(Moments group) {
    double probability = group.mean(0);
    if (Double.isNaN(probability)) {
      return Estimate.NONE;
    }
    if (probability <= 0.5) {
      return rarer(group, 0);
    }
    Estimate complement = rarer(group, 1);
    return new Estimate(probability, 1 - complement.upper(), 1 - complement.lower());
  }

  /** One group's probability minus another's. The distances to the bounds add in quadrature. */
  public static Estimate probabilityDifference(Moments group, Moments others) {
    Estimate one = probability(group);
    Estimate other = probability(others);
    double difference = one.value() - other.value();
    return new Estimate(
        difference,
        difference - StrictMath.hypot(one.value() - one.lower(), other.upper() - other.value()),
        difference + StrictMath.hypot(one.upper() - one.value(), other.value() - other.lower()));
  }

  /** One group's mean of a target minus another's, times a scale, with Welch's interval. */
  public static Estimate meanDifference(Moments group, Moments others, int target, double scale) {
    double difference = scale * (group.mean(target) - others.mean(target));
    double freedom = group.effectiveRuns() - 1;
    double otherFreedom = others.effectiveRuns() - 1;
    if (!(Math.min(freedom, otherFreedom) >= 0.5)) {
      return new Estimate(difference, Double.NaN, Double.NaN);
    }
    double variance = group.varianceOfMean(target) * (1 + 1 / freedom);
    double total = variance + others.varianceOfMean(target) * (1 + 1 / otherFreedom);
    if (total == 0) {
      return new Estimate(difference, difference, difference);
    }
    double share = variance / total;
    double pooled = 1 / (share * share / freedom + (1 - share) * (1 - share) / otherFreedom);
    double quantile =
        new TDistribution(pooled).inverseCumulativeProbability(EACH_SIDE_OF_95_PERCENT);
    double reach = scale * quantile * Math.sqrt(total);
    return new Estimate(difference, difference - reach, difference + reach);
  }

  private static Estimate rarer(Moments group, int target) {
    double share = group.mean(target);
    if (share == 0) {
      return Estimate.binomial(0, whole(group.effectiveRuns()), EACH_SIDE_OF_95_PERCENT);
    }
    double equivalentEvents = share * share * (1 - share) / group.varianceOfMean(target);
    long events = whole(Math.min(equivalentEvents, (double) group.runs()));
    long runs = Math.round(Math.min((double) events / share, MOST_RUNS));
    Estimate equivalent = Estimate.binomial(events, runs, EACH_SIDE_OF_95_PERCENT);
    double scale = share / equivalent.value();
    return new Estimate(share, scale * equivalent.lower(), Math.min(scale * equivalent.upper(), 1));
  }

  private static long whole(double count) {
    return Math.max(Math.round(count), 1);
  }
}
