package org.faultfunnel.theory;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;

/** The numerical rank of a matrix whose rows and columns each have a unit of their own. */
final class Rank {
  private static final double NEGLIGIBLE = 1e-10;
  private static final int BALANCING_SWEEPS = 200;

  private Rank() {}

  /** Counts singular values after Sinkhorn's balancing, which takes the units out. */
  static int of(SimpleMatrix matrix) {
    SimpleMatrix balanced = matrix;
    for (int i = 0; i < 2 * BALANCING_SWEEPS; i++) {
      balanced = rowScaling(balanced).mult(balanced).transpose();
    }
    double[] singularValues = balanced.svd(true).getSingularValues();
    return (int) Arrays.stream(singularValues).filter(value -> value > NEGLIGIBLE).count();
  }

  /** The diagonal matrix that gives every non-zero row the length 1. */
  static SimpleMatrix rowScaling(SimpleMatrix matrix) {
    double[] factors = new double[matrix.getNumRows()];
    Arrays.setAll(
        factors,
        row -> {
          double length = matrix.getRow(row).normF();
          return length == 0 ? 1 : 1 / length;
        });
    return SimpleMatrix.diag(factors);
  }
}
