package org.faultfunnel.reference.formula;

import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * erf, from the library's values on a grid and the Taylor series between them. The library alone
 * takes most of an audit's time.
 */
public final class ErrorFunction {
  /** Beyond it, erf is ±1 to the last bit. */
  private static final double SETTLED = 6;

  private static final int POINTS_A_UNIT = 32;
  private static final int TERMS = 9;

  /** About each point of the grid, by rising powers. */
  private static final double[][] SERIES =
      IntStream.rangeClosed(0, (int) (SETTLED * POINTS_A_UNIT))
          .mapToObj(point -> series((double) point / POINTS_A_UNIT))
          .toArray(double[][]::new);

  private ErrorFunction() {}

  public static double of(double z) {
    if (!(Math.abs(z) < SETTLED)) {
      return Math.signum(z);
    }
    int point = (int) (Math.abs(z) * POINTS_A_UNIT + 0.5);
    double rest = Math.abs(z) - (double) point / POINTS_A_UNIT;
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = sum * rest + SERIES[point][k];
    }
    return Math.copySign(sum, z);
  }

  /** Of a constant + sign·erf, given its value at z. They follow from y″ = −2 z y′. */
  static double[] derivatives(double z, double value, int sign, int order) {
    double[] derivatives = new double[order + 1];
    derivatives[0] = value;
    for (int k = 1; k <= order; k++) {
      derivatives[k] =
          k == 1
              ? sign * 2 / Math.sqrt(Math.PI) * Math.exp(-z * z)
              : -2 * z * derivatives[k - 1] - 2 * (k - 2) * derivatives[k - 2];
    }
    return derivatives;
  }

  private static double[] series(double z) {
    double[] derivatives = derivatives(z, Erf.erf(z), 1, TERMS - 1);
    return IntStream.range(0, TERMS)
        .mapToDouble(k -> derivatives[k] / (double) CombinatoricsUtils.factorial(k))
        .toArray();
  }
}
