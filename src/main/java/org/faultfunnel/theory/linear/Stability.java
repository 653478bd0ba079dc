package org.faultfunnel.theory.linear;

import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/** Whether η̇ = Q η dies out. */
public final class Stability {
  private static final int TAYLOR_TERMS = 10;

  private Stability() {}

  /**
   * For a constant Q, whose terms have the size {@code rate}. Hurwitz's test of size 2 takes 0.01
   * µs, and EJML's eigenvalues 0.3 µs.
   */
  public static boolean decays(DMatrixRMaj q, double rate) {
    double margin = Thresholds.STABILITY_MARGIN * rate;
    return switch (q.numRows) {
      case 0 -> true;
      case 1 -> q.get(0) < -margin;
      case 2 -> {
        double first = q.get(0) + margin;
        double second = q.get(3) + margin;
        yield first + second < 0 && first * second > q.get(1) * q.get(2);
      }
      default -> largestOfEigenvalues(q, Complex_F64::getReal) < -margin;
    };
  }

  /**
   * For a stable Q, about the largest modulus of its eigenvalues. Their real parts cannot cancel in
   * the trace of Q, and a fast oscillation shows in that of Q².
   */
  public static double fastestRate(DMatrixRMaj q) {
    return Math.max(
        -CommonOps_DDRM.trace(q),
        Math.sqrt(Math.abs(CommonOps_DDRM.trace(SmallMatrices.times(q, q)))));
  }

  /**
   * The logarithm of the spectral radius of the transition matrix over the grid. It is a product of
   * exponentials by the midpoint rule, so Q may be stiff. NaN if some Q is not finite.
   */
  public static double transitionGrowth(DoubleFunction<DMatrixRMaj> q, double[] grid) {
    int size = q.apply(grid[0]).numRows;
    if (size == 0) {
      return Double.NEGATIVE_INFINITY;
    }
    Scaled transition = new Scaled(SimpleMatrix.identity(size), 0);
    for (int i = 1; i < grid.length; i++) {
      SimpleMatrix middle = SimpleMatrix.wrap(q.apply((grid[i - 1] + grid[i]) / 2));
      transition = exponential(middle.scale(grid[i] - grid[i - 1])).times(transition);
    }
    return transition.logarithm() + Math.log(radius(transition.matrix().getDDRM()));
  }

  public static double radius(DMatrixRMaj matrix) {
    return largestOfEigenvalues(matrix, Complex_F64::getMagnitude);
  }

  /** matrix · exp(logarithm), which neither overflows nor underflows. */
  private record Scaled(SimpleMatrix matrix, double logarithm) {
    static Scaled of(SimpleMatrix matrix, double logarithm) {
      return new Scaled(matrix.divide(matrix.normF()), logarithm + Math.log(matrix.normF()));
    }

    Scaled times(Scaled other) {
      return of(matrix.mult(other.matrix), logarithm + other.logarithm);
    }
  }

  /** By scaling and squaring; EJML has no exponential. */
  private static Scaled exponential(SimpleMatrix exponent) {
    int squarings = Math.max(0, Math.getExponent(exponent.normF()) + 3);
    SimpleMatrix small = exponent.scale(Math.scalb(1.0, -squarings));
    SimpleMatrix identity = SimpleMatrix.identity(small.getNumRows());
    SimpleMatrix sum = identity;
    for (int k = TAYLOR_TERMS; k > 0; k--) {
      sum = identity.plus(1.0 / k, small.mult(sum));
    }
    Scaled power = Scaled.of(sum, 0);
    for (int i = 0; i < squarings; i++) {
      power = power.times(power);
    }
    return power;
  }

  /** NaN if they cannot be found. */
  private static double largestOfEigenvalues(
      DMatrixRMaj matrix, ToDoubleFunction<Complex_F64> measure) {
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.numRows, false, false);
    return MatrixFeatures_DDRM.hasUncountable(matrix) || !eigen.decompose(matrix.copy())
        ? Double.NaN
        : IntStream.range(0, matrix.numRows)
            .mapToObj(eigen::getEigenvalue)
            .mapToDouble(measure)
            .max()
            .orElseThrow();
  }
}
