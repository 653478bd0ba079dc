package org.faultfunnel.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.Quantity.Drawn;
import org.faultfunnel.model.Quantity.Family;
import org.faultfunnel.sampling.ContinuousDistribution.Exponentiated;
import org.faultfunnel.sampling.ContinuousDistribution.Normal;
import org.faultfunnel.sampling.ContinuousDistribution.Uniform;

/**
 * The job file's distributions, truncation included. Only {@link StrictMath} and Hipparchus's pure
 * Java functions are used, so the results have the same bits on every JVM.
 */
public final class Distributions {
  private Distributions() {}

  /**
   * The value with the share u of the truncated distribution below it, for 0 ≤ u ≤ 1. A choice
   * gives its values equal shares, in the order written.
   *
   * @throws IllegalArgumentException if the truncation leaves no probability
   */
  public static double quantile(Quantity quantity, double u) {
    return quantileFunction(quantity).applyAsDouble(u);
  }

  /** The least and the greatest value that can be drawn; low exceeds high if there is none. */
  public static double[] support(Quantity quantity) {
    if (quantity instanceof Quantity.Fixed fixed) {
      return new double[] {fixed.value(), fixed.value()};
    }
    Drawn drawn = (Drawn) quantity;
    if (drawn.family() == Family.CHOICE) {
      var choices = Arrays.stream(choices(drawn)).summaryStatistics();
      return new double[] {choices.getMin(), choices.getMax()};
    }
    ContinuousDistribution law = law(drawn);
    return new double[] {
      Math.max(law.lowest(), drawn.low()), Math.min(law.highest(), drawn.high())
    };
  }

  /** The value that only this share of the draws lies below. Every entry of a choice counts. */
  public static double least(Quantity quantity, double share) {
    return end(quantity, share, 0);
  }

  /** The same, above. */
  public static double greatest(Quantity quantity, double share) {
    return end(quantity, 1 - share, 1);
  }

  private static double end(Quantity quantity, double shareBelow, int side) {
    boolean isChoice = quantity instanceof Drawn drawn && drawn.family() == Family.CHOICE;
    return isChoice || shareBelow == side
        ? support(quantity)[side]
        : quantile(quantity, shareBelow);
  }

  /** The probability that the distribution, before truncation, gives to {@code within}. */
  public static double mass(Drawn drawn) {
    if (drawn.family() == Family.CHOICE) {
      return (double) choices(drawn).length / drawn.arguments().size();
    }
    ContinuousDistribution law = law(drawn);
    double[] support = support(drawn);
    double low = support[0];
    double high = support[1];
    if (low == law.lowest() && high == law.highest()) {
      return 1;
    }
    if (low >= high) {
      return 0;
    }
    return law.below(low) < 0.5
        ? law.below(high) - law.below(low)
        : law.above(low) - law.above(high);
  }

  /** {@link #quantile}, with all that does not depend on u worked out once. */
  public static DoubleUnaryOperator quantileFunction(Quantity quantity) {
    if (quantity instanceof Quantity.Fixed fixed) {
      return u -> fixed.value();
    }
    Drawn drawn = (Drawn) quantity;
    double mass = mass(drawn);
    if (!(mass > 0)) {
      throw new IllegalArgumentException("The truncation leaves no probability in " + drawn);
    }
    if (drawn.family() == Family.CHOICE) {
      double[] choices = choices(drawn);
      return u -> choices[Math.min((int) (u * choices.length), choices.length - 1)];
    }
    ContinuousDistribution law = law(drawn);
    double[] support = support(drawn);
    double low = support[0];
    double high = support[1];
    if (low == high) {
      return u -> low;
    }
    double cutBelow = law.below(low);
    double cutAbove = law.above(high);
    return u ->
        Math.max(low, Math.min(high, law.quantile(cutBelow + u * mass, cutAbove + (1 - u) * mass)));
  }

  private static double[] choices(Drawn drawn) {
    return drawn.arguments().stream()
        .mapToDouble(Double::doubleValue)
        .filter(value -> drawn.low() <= value && value <= drawn.high())
        .toArray();
  }

  private static ContinuousDistribution law(Drawn drawn) {
    List<Double> arguments = drawn.arguments();
    double first = arguments.get(0);
    double last = arguments.get(arguments.size() - 1);
    return switch (drawn.family()) {
      case UNIFORM -> new Uniform(first, last);
      case LOG_UNIFORM ->
          new Exponentiated(new Uniform(StrictMath.log(first), StrictMath.log(last)), first, last);
      case NORMAL -> new Normal(first, last);
      case LOG_NORMAL -> new Exponentiated(new Normal(first, last), 0, Double.POSITIVE_INFINITY);
      case TRIANGULAR -> new ContinuousDistribution.Triangular(first, arguments.get(1), last);
      case EXPONENTIAL -> new ContinuousDistribution.Weibull(1, first);
      case WEIBULL -> new ContinuousDistribution.Weibull(first, last);
      case BETA -> new ContinuousDistribution.Beta(first, last);
      case CHOICE -> throw new IllegalArgumentException("A choice is not continuous");
    };
  }
}
