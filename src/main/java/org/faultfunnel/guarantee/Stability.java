package org.faultfunnel.guarantee;

import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Whether η̇ = Q η dies out. */
final class Stability {
  private static final double MARGIN = 1e-9;

  private Stability() {}

  /** For a constant Q, whose terms have the size {@code rate}. */
  static boolean decays(DMatrixRMaj q, double rate) {
    double margin = MARGIN * rate;
    if (q.numRows == 1) {
      return q.get(0) < -margin;
    }
    if (q.numRows == 2) {
      double first = q.get(0) + margin;
      double second = q.get(3) + margin;
      return first + second < 0 && first * second > q.get(1) * q.get(2);
    }
    return allEigenvalues(q, value -> value.real < -margin);
  }

  /** Whether the transition matrix over the grid, by the midpoint rule, has a radius below 1. */
  static boolean contracts(DoubleFunction<DMatrixRMaj> q, double[] grid) {
    DMatrixRMaj identity = CommonOps_DDRM.identity(q.apply(grid[0]).numRows);
    DMatrixRMaj transition = identity;
    for (int i = 1; i < grid.length && identity.numRows > 0; i++) {
      DMatrixRMaj middle = q.apply((grid[i - 1] + grid[i]) / 2);
      double half = (grid[i] - grid[i - 1]) / 2;
      DMatrixRMaj forward = CommonOps_DDRM.add(identity, half, middle, null);
      DMatrixRMaj backward = CommonOps_DDRM.add(identity, -half, middle, null);
      transition = Dense.times(Dense.inverse(backward), Dense.times(forward, transition));
    }
    return allEigenvalues(transition, value -> value.getMagnitude() < 1 - MARGIN);
  }

  private static boolean allEigenvalues(DMatrixRMaj matrix, Predicate<Complex_F64> test) {
    if (matrix.numRows == 0) {
      return true;
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.numRows, false, false);
    return !MatrixFeatures_DDRM.hasUncountable(matrix)
        && eigen.decompose(matrix.copy())
        && IntStream.range(0, matrix.numRows).mapToObj(eigen::getEigenvalue).allMatch(test);
  }
}
