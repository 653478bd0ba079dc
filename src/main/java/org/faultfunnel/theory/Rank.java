package org.faultfunnel.theory;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/** The numerical rank of a matrix whose rows and columns each have a unit of their own. */
public final class Rank {
  private static final double NEGLIGIBLE = 1e-10;
  private static final int BALANCING_SWEEPS = 200;
  private static final double SETTLED = 1e-4;

  private Rank() {}

  /** Counts singular values after balancing. */
  public static int of(SimpleMatrix matrix) {
    double[] singularValues = balanced(matrix).svd(true).getSingularValues();
    return (int) Arrays.stream(singularValues).filter(value -> value > NEGLIGIBLE).count();
  }

  /** Sinkhorn's balancing, which takes the units out. */
  static SimpleMatrix balanced(SimpleMatrix matrix) {
    DMatrixRMaj balanced = matrix.getDDRM().copy();
    for (int sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
      DMatrixRMaj before = balanced.copy();
      for (int side = 0; side < 2; side++) {
        CommonOps_DDRM.multRows(rowFactors(balanced), balanced);
        CommonOps_DDRM.transpose(balanced);
      }
      if (isSettled(before, balanced)) {
        break;
      }
    }
    return SimpleMatrix.wrap(balanced);
  }

  /** The diagonal matrix that gives every non-zero row the length 1. */
  public static SimpleMatrix rowScaling(SimpleMatrix matrix) {
    return SimpleMatrix.diag(rowFactors(matrix.getDDRM()));
  }

  /** With full row rank, M⁺ = (D M)⁺ D; D keeps a row in small units from being cut off. */
  static SimpleMatrix rightInverse(SimpleMatrix matrix) {
    SimpleMatrix scaling = rowScaling(matrix);
    return scaling
        .mult(matrix)
        .transpose()
        .solve(SimpleMatrix.identity(matrix.getNumCols()))
        .transpose()
        .mult(scaling);
  }

  /** Entry by entry, since a tiny entry that still grows can decide the rank. */
  private static boolean isSettled(DMatrixRMaj before, DMatrixRMaj after) {
    for (int i = 0; i < before.getNumElements(); i++) {
      if (Math.abs(after.get(i) - before.get(i)) > SETTLED * Math.abs(before.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static double[] rowFactors(DMatrixRMaj matrix) {
    double[] factors = new double[matrix.numRows];
    for (int row = 0; row < factors.length; row++) {
      double sum = 0;
      for (int column = 0; column < matrix.numCols; column++) {
        sum += matrix.get(row, column) * matrix.get(row, column);
      }
      factors[row] = sum == 0 ? 1 : 1 / Math.sqrt(sum);
    }
    return factors;
  }
}
