package org.faultfunnel.reference.loop;

import java.util.function.UnaryOperator;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.util.MathArrays;

/** Slopes by central differences. */
final class Differences {
  /** As a share of 1 + |x|. */
  private static final double STEP = 1e-6;

  private Differences() {}

  static SimpleMatrix jacobian(UnaryOperator<double[]> function, double[] point) {
    double[][] columns = new double[point.length][];
    for (int j = 0; j < point.length; j++) {
      double[] ahead = point.clone();
      double[] behind = point.clone();
      ahead[j] += STEP * (1 + Math.abs(point[j]));
      behind[j] -= STEP * (1 + Math.abs(point[j]));
      columns[j] =
          MathArrays.scale(
              1 / (ahead[j] - behind[j]),
              MathArrays.ebeSubtract(function.apply(ahead), function.apply(behind)));
    }
    return new SimpleMatrix(columns).transpose();
  }
}
