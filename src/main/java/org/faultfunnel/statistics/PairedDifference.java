package org.faultfunnel.statistics;

/**
 * The difference of two probabilities that were measured on the same runs. Only the runs in which
 * just one of the two events occurs say anything about it.
 *
 * <p>Each of those two shares gets exact bounds, which are combined with the shares' negative
 * correlation by the method of variance estimates recovery (Zou and Donner, 2008).
 */
public final class PairedDifference {
  private PairedDifference() {}

  /** The first probability minus the second, with a two-sided 95 % interval. */
  public static Estimate of(long onlyFirst, long onlySecond, long runs) {
    Estimate first = Estimate.binomial(onlyFirst, runs, Estimate.EACH_SIDE_OF_95_PERCENT);
    Estimate second = Estimate.binomial(onlySecond, runs, Estimate.EACH_SIDE_OF_95_PERCENT);
    double product = first.value() * second.value();
    double opposition =
        product == 0 ? 0 : Math.sqrt(product / ((1 - first.value()) * (1 - second.value())));
    double difference = (double) (onlyFirst - onlySecond) / (double) runs;
    double below =
        combined(first.value() - first.lower(), second.upper() - second.value(), opposition);
    double above =
        combined(first.upper() - first.value(), second.value() - second.lower(), opposition);
    return new Estimate(
        difference, Math.max(-1, difference - below), Math.min(1, difference + above));
  }

  private static double combined(double one, double other, double correlation) {
    return Math.sqrt(one * one + other * other + 2 * correlation * one * other);
  }
}
