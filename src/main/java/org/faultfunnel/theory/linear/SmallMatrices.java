package org.faultfunnel.theory.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Algebra on the small matrices of each run's verdict. The stored {@code alpha} has the bits of the
 * three hand-written routines, and at the Boeing's sizes they are faster than EJML's
 * decompositions:
 *
 * <pre>
 *   least eigenvalue, 2×2   0.05 µs against 0.16     right inverse, 2×4   0.17 µs against 0.84
 *   row basis, 9×5          0.26 µs against 0.51
 * </pre>
 */
public final class SmallMatrices {

  private static final int MOST_SWEEPS = 30;

  /** Orthonormal rows, and the least share of a row's length that made one of them. */
  record Basis(DMatrixRMaj rows, double leastShare) {}

  private SmallMatrices() {}

  public static DMatrixRMaj times(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.mult(left, right, new DMatrixRMaj(left.numRows, right.numCols));
  }

  public static DMatrixRMaj absolute(DMatrixRMaj matrix) {
    DMatrixRMaj result = matrix.copy();
    CommonOps_DDRM.abs(result);
    return result;
  }

  /** Not finite if the matrix is singular. */
  public static DMatrixRMaj inverse(DMatrixRMaj square) {
    DMatrixRMaj inverse = square.createLike();
    if (!CommonOps_DDRM.invert(square, inverse)) {
      inverse.fill(Double.NaN);
    }
    return inverse;
  }

  /** The pseudoinverse, or null without full row rank. */
  public static @Nullable DMatrixRMaj rightInverse(DMatrixRMaj matrix) {
    DMatrixRMaj basis = CommonOps_DDRM.transpose(rowBasis(matrix), null);
    return basis.numCols < matrix.numRows ? null : times(basis, inverse(times(matrix, basis)));
  }

  /** Orthonormal rows that span the matrix's rows, by Gram and Schmidt in their order. */
  public static DMatrixRMaj rowBasis(DMatrixRMaj matrix) {
    return orthonormalise(matrix, Thresholds.DEPENDENT).rows();
  }

  /** A row is left out if no more than this share of its length is new. */
  static Basis orthonormalise(DMatrixRMaj matrix, double dependent) {
    int width = matrix.numCols;
    double[] basis = new double[(width + 1) * width];
    int found = 0;
    double leastSquare = 1;
    for (int row = 0; row < matrix.numRows && found < width; row++) {
      int own = found * width;
      System.arraycopy(matrix.data, row * width, basis, own, width);
      double before = dot(basis, own, own, width);
      double after = before;
      // A second pass removes what rounding left, where the first has cancelled much.
      for (int pass = 0; pass < 2 && before > 0 && (pass == 0 || after < before / 100); pass++) {
        for (int other = 0; other < own; other += width) {
          double overlap = dot(basis, own, other, width);
          for (int i = 0; i < width; i++) {
            basis[own + i] -= overlap * basis[other + i];
          }
        }
        after = dot(basis, own, own, width);
      }
      if (after > dependent * dependent * before) {
        double factor = 1 / Math.sqrt(after);
        for (int i = 0; i < width; i++) {
          basis[own + i] *= factor;
        }
        found++;
        leastSquare = Math.min(leastSquare, after / before);
      }
    }
    DMatrixRMaj rows = DMatrixRMaj.wrap(found, width, Arrays.copyOf(basis, found * width));
    return new Basis(rows, Math.sqrt(leastSquare));
  }

  /**
   * The least eigenvalue of M + Mᵀ, or 0 if it is only rounding error. Jacobi's rotations keep it
   * accurate beside much larger ones.
   */
  public static double leastEigenvalue(DMatrixRMaj matrix) {
    int size = matrix.numRows;
    double[] sum = new double[size * size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        sum[i * size + j] = matrix.unsafe_get(i, j) + matrix.unsafe_get(j, i);
      }
    }
    boolean turned = true;
    for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
      turned = false;
      for (int i = 0; i < size; i++) {
        for (int j = i + 1; j < size; j++) {
          turned |= rotate(sum, size, i, j);
        }
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double value = sum[i * size + i];
      least =
          Math.min(
              least,
              Math.abs(value) <= Thresholds.CANCELLED * Math.abs(matrix.unsafe_get(i, i))
                  ? 0
                  : value);
    }
    return least;
  }

  /** Zeroes the entry (i, j) of a symmetric matrix, unless it is negligible. */
  private static boolean rotate(double[] matrix, int size, int i, int j) {
    double entry = matrix[i * size + j];
    double first = matrix[i * size + i];
    double second = matrix[j * size + j];
    if (entry * entry <= 1e-24 * Math.abs(first * second)) {
      return false;
    }
    double half = (second - first) / 2;
    double tangent = entry / (half + Math.copySign(Math.sqrt(half * half + entry * entry), half));
    matrix[i * size + i] = first - tangent * entry;
    matrix[j * size + j] = second + tangent * entry;
    matrix[i * size + j] = 0;
    matrix[j * size + i] = 0;
    for (int k = 0; k < size; k++) {
      if (k != i && k != j) {
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double withFirst = matrix[k * size + i];
        double withSecond = matrix[k * size + j];
        matrix[k * size + i] = cosine * (withFirst - tangent * withSecond);
        matrix[k * size + j] = cosine * (withSecond + tangent * withFirst);
        matrix[i * size + k] = matrix[k * size + i];
        matrix[j * size + k] = matrix[k * size + j];
      }
    }
    return true;
  }

  private static double dot(double[] values, int first, int second, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += values[first + i] * values[second + i];
    }
    return sum;
  }
}
