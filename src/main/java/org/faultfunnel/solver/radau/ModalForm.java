package org.faultfunnel.solver.radau;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A ≈ shapes·blocks·inverse, where {@code blocks} is diagonal but for a block of two for each
 * complex pair.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ModalForm(double[][] shapes, double[][] blocks, double[][] inverse) {
  /**
   * Repeated eigenvalues may lack eigenvectors. A random change of this relative size parts them.
   */
  private static final double[] DISTURBANCES = {0, 1e-10, 1e-8, 1e-6};

  /** Of the shapes. A solve then keeps six digits. */
  private static final double WORST_CONDITION = 1e10;

  private static final double LARGEST_MISS = 1e-5;

  /** Empty if no such form is found. */
  static Optional<ModalForm> of(double[][] matrix) {
    double[] units = balancingUnits(matrix);
    int size = units.length;
    RealMatrix balanced = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        balanced.setEntry(i, j, matrix[i][j] * units[j] / units[i]);
      }
    }
    double norm = balanced.getFrobeniusNorm();
    Random random = new Random(1);
    for (double disturbance : Double.isFinite(norm) ? DISTURBANCES : new double[0]) {
      RealMatrix near = balanced.copy();
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          near.addToEntry(i, j, disturbance * norm / size * (2 * random.nextDouble() - 1));
        }
      }
      try {
        EigenDecompositionNonSymmetric eigen = new EigenDecompositionNonSymmetric(near);
        RealMatrix shapes = eigen.getV();
        RealMatrix inverse =
            new LUDecomposition(shapes, Double.MIN_NORMAL).getSolver().getInverse();
        if (shapes.getFrobeniusNorm() * inverse.getFrobeniusNorm() < WORST_CONDITION
            && shapes.multiply(eigen.getD()).multiply(inverse).subtract(balanced).getFrobeniusNorm()
                <= LARGEST_MISS * norm) {
          RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(units);
          RealMatrix unscaling =
              MatrixUtils.createRealDiagonalMatrix(
                  Arrays.stream(units).map(unit -> 1 / unit).toArray());
          return Optional.of(
              new ModalForm(
                  scaling.multiply(shapes).getData(),
                  eigen.getD().getData(),
                  inverse.multiply(unscaling).getData()));
        }
      } catch (MathRuntimeException e) {
        // No convergence, or no inverse. The next disturbance may cure it.
      }
    }
    return Optional.empty();
  }

  /**
   * Powers of 2 that give each state's row and column about the same size, so that the user's units
   * do not matter (Osborne).
   */
  private static double[] balancingUnits(double[][] matrix) {
    double[] units = new double[matrix.length];
    Arrays.fill(units, 1);
    for (int sweep = 0; sweep < 10; sweep++) {
      for (int i = 0; i < units.length; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < units.length; j++) {
          row += j == i ? 0 : Math.abs(matrix[i][j]) * units[j] / units[i];
          column += j == i ? 0 : Math.abs(matrix[j][i]) * units[i] / units[j];
        }
        units[i] =
            row > 0 && column > 0
                ? Math.scalb(units[i], Math.getExponent(row / column) / 2)
                : units[i];
      }
    }
    return units;
  }
}
