package org.faultfunnel.sampling;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;
import static java.lang.StrictMath.sqrt;

import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Erf;

/**
 * A continuous distribution before truncation. Each tail is computed in its own right, since 1 − p
 * has no digits left in a far one. Hipparchus's distributions have only the lower tail.
 */
sealed interface ContinuousDistribution {
  default double lowest() {
    return Double.NEGATIVE_INFINITY;
  }

  default double highest() {
    return Double.POSITIVE_INFINITY;
  }

  /** P(X ≤ x), for x in the support. */
  double below(double x);

  /** P(X ≥ x), for x in the support. */
  double above(double x);

  /** The x with these probabilities below and above it. They add up to 1. */
  double quantile(double below, double above);

  record Uniform(double lowest, double highest) implements ContinuousDistribution {
    @Override
    public double below(double x) {
      return (x - lowest) / (highest - lowest);
    }

    @Override
    public double above(double x) {
      return (highest - x) / (highest - lowest);
    }

    @Override
    public double quantile(double below, double above) {
      return lowest + below * (highest - lowest);
    }
  }

  record Normal(double mean, double deviation) implements ContinuousDistribution {
    private static final double ROOT_TWO = sqrt(2);
    private static final double ROOT_TWO_PI = sqrt(2 * Math.PI);

    @Override
    public double below(double x) {
      return tail((mean - x) / deviation);
    }

    @Override
    public double above(double x) {
      return tail((x - mean) / deviation);
    }

    @Override
    public double quantile(double below, double above) {
      return mean + deviation * (below < above ? -inverseTail(below) : inverseTail(above));
    }

    private static double tail(double z) {
      return Erf.erfc(z / ROOT_TWO) / 2;
    }

    private static double inverseTail(double tail) {
      if (tail > 1e-3 || tail == 0) {
        return ROOT_TWO * Erf.erfInv(1 - 2 * tail);
      }
      // Newton's method on log tail(z), from its asymptote.
      double target = log(Math.max(tail, Double.MIN_NORMAL));
      double z = sqrt(-2 * target - log(-4 * Math.PI * target));
      for (int i = 0; i < 4; i++) {
        double logTail = log(tail(z));
        z += (logTail - target) * ROOT_TWO_PI * exp(logTail + z * z / 2);
      }
      return z;
    }
  }

  /** The distribution of exp(X). */
  record Exponentiated(ContinuousDistribution exponent, double lowest, double highest)
      implements ContinuousDistribution {
    @Override
    public double below(double x) {
      return exponent.below(log(x));
    }

    @Override
    public double above(double x) {
      return exponent.above(log(x));
    }

    @Override
    public double quantile(double below, double above) {
      return exp(exponent.quantile(below, above));
    }
  }

  record Triangular(double lowest, double mode, double highest) implements ContinuousDistribution {
    @Override
    public double below(double x) {
      return x <= mode && mode > lowest ? (x - lowest) * (x - lowest) / rising() : 1 - above(x);
    }

    @Override
    public double above(double x) {
      return x >= mode && mode < highest ? (highest - x) * (highest - x) / falling() : 1 - below(x);
    }

    @Override
    public double quantile(double below, double above) {
      return below * (highest - mode) < above * (mode - lowest)
          ? lowest + sqrt(below * rising())
          : highest - sqrt(above * falling());
    }

    private double rising() {
      return (highest - lowest) * (mode - lowest);
    }

    private double falling() {
      return (highest - lowest) * (highest - mode);
    }
  }

  record Weibull(double shape, double scale) implements ContinuousDistribution {
    @Override
    public double lowest() {
      return 0;
    }

    @Override
    public double below(double x) {
      return -expm1(-pow(x / scale, shape));
    }

    @Override
    public double above(double x) {
      return exp(-pow(x / scale, shape));
    }

    @Override
    public double quantile(double below, double above) {
      return scale * pow(below < above ? -log1p(-below) : -log(above), 1 / shape);
    }
  }

  record Beta(double a, double b) implements ContinuousDistribution {
    @Override
    public double lowest() {
      return 0;
    }

    @Override
    public double highest() {
      return 1;
    }

    @Override
    public double below(double x) {
      return x <= 0 ? 0 : x >= 1 ? 1 : org.hipparchus.special.Beta.regularizedBeta(x, a, b);
    }

    @Override
    public double above(double x) {
      return x < (a + 1) / (a + b + 2) ? 1 - below(x) : new Beta(b, a).below(1 - x);
    }

    @Override
    public double quantile(double below, double above) {
      return new BrentSolver(1e-15, Double.MIN_NORMAL, 0)
          .solve(Integer.MAX_VALUE, x -> below < above ? below(x) - below : above - above(x), 0, 1);
    }
  }
}
