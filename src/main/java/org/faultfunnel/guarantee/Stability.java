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
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.theory.Transition;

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

  /**
   * For a stable Q, about the largest modulus of its eigenvalues. Their real parts cannot cancel in
   * the trace of Q, and a fast oscillation shows in that of Q².
   */
  static double fastestRate(DMatrixRMaj q) {
    return Math.max(
        -CommonOps_DDRM.trace(q), Math.sqrt(Math.abs(CommonOps_DDRM.trace(Dense.times(q, q)))));
  }

  /** Whether the transition matrix over the grid, by the midpoint rule, has a radius below 1. */
  static boolean contracts(DoubleFunction<DMatrixRMaj> q, double[] grid) {
    int size = q.apply(grid[0]).numRows;
    if (size == 0) {
      return true;
    }
    Transition transition = new Transition(size);
    for (int i = 1; i < grid.length; i++) {
      transition.advance(
          SimpleMatrix.wrap(q.apply((grid[i - 1] + grid[i]) / 2)), grid[i] - grid[i - 1]);
    }
    return transition.growth() < -MARGIN;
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
