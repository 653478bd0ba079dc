package org.faultfunnel.theory.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.simple.SimpleMatrix;

/** The numerical rank of a matrix whose rows and columns each have a unit of their own. */
public final class Rank {
  /** A row with this share of its length new is independent beyond doubt. */
  private static final double CLEARLY_NEW = 1e-4;

  private static final double CLEARLY_ROUNDING = 1e-14;

  /** An entry below this share of its column may be small only through the unit of its row. */
  private static final double SMALL_ENTRY = 1e-6;

  private static final int BALANCING_SWEEPS = 200;
  private static final double SETTLED = 1e-4;

  private Rank() {}

  public static int of(SimpleMatrix matrix) {
    return of(matrix.getDDRM());
  }

  /**
   * The number of singular values that are left after balancing. Each run with a drawn plant needs
   * it, so Gram and Schmidt answer where they leave no doubt: in 0.3 µs for the Boeing's B, against
   * 3 µs.
   */
  public static int of(DMatrixRMaj matrix) {
    DMatrixRMaj scaled = withUnitColumns(matrix);
    SmallMatrices.Basis basis = SmallMatrices.orthonormalise(scaled, CLEARLY_ROUNDING);
    int rank = basis.rows().numRows;
    boolean isClear =
        basis.leastShare() > CLEARLY_NEW
            && (rank == Math.min(matrix.numRows, matrix.numCols) || !hasSmallEntry(scaled));
    return isClear || MatrixFeatures_DDRM.hasUncountable(scaled)
        ? rank
        : bySingularValues(SimpleMatrix.wrap(matrix));
  }

  static int bySingularValues(SimpleMatrix matrix) {
    double[] singularValues = balanced(matrix).svd(true).getSingularValues();
    return (int)
        Arrays.stream(singularValues).filter(value -> value > Thresholds.DEPENDENT).count();
  }

  /** Sinkhorn's balancing, which takes the units out. */
  public static SimpleMatrix balanced(SimpleMatrix matrix) {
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

  private static DMatrixRMaj withUnitColumns(DMatrixRMaj matrix) {
    double[] factors = new double[matrix.numCols];
    for (int column = 0; column < factors.length; column++) {
      double size = 0;
      for (int row = 0; row < matrix.numRows; row++) {
        size += Math.abs(matrix.unsafe_get(row, column));
      }
      factors[column] = size < Double.MIN_NORMAL ? 0 : 1 / size;
    }
    DMatrixRMaj scaled = matrix.copy();
    CommonOps_DDRM.multCols(scaled, factors);
    return scaled;
  }

  private static boolean hasSmallEntry(DMatrixRMaj scaled) {
    for (double entry : scaled.data) {
      if (entry != 0 && Math.abs(entry) < SMALL_ENTRY) {
        return true;
      }
    }
    return false;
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
