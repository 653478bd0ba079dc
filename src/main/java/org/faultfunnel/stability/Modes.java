package org.faultfunnel.stability;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;
import org.hipparchus.linear.EigenDecompositionNonSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** Eigenvalues. */
public final class Modes {
  private Modes() {}

  /**
   * Of a real matrix, by falling size, each pair with its positive imaginary part first. None if an
   * entry is not finite.
   */
  public static List<Complex> of(SimpleMatrix matrix) {
    if (matrix.hasUncountable()) {
      return List.of();
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen =
        DecompositionFactory_DDRM.eig(matrix.getNumRows(), false, false);
    Stream<Complex> values =
        eigen.decompose(matrix.getDDRM().copy())
            ? IntStream.range(0, matrix.getNumRows())
                .mapToObj(eigen::getEigenvalue)
                .map(value -> new Complex(value.real, value.imaginary))
            // EJML's iteration now and then fails on repeated eigenvalues.
            : Arrays.stream(
                new EigenDecompositionNonSymmetric(MatrixUtils.createRealMatrix(matrix.toArray2()))
                    .getEigenvalues());
    return values
        .sorted(
            Comparator.comparingDouble(Complex::norm)
                .thenComparingDouble(Complex::getImaginary)
                .reversed())
        .toList();
  }

  /**
   * Of a complex matrix of at most this rank. The real matrix [Re −Im; Im Re] has its eigenvalues
   * and their conjugates; a shift along the imaginary axis first puts all the former above it.
   */
  static List<Complex> of(ZMatrixRMaj matrix, int rank) {
    int size = matrix.numRows;
    if (size == 1 || rank == 1) {
      return List.of(
          IntStream.range(0, size)
              .mapToObj(i -> new Complex(matrix.getReal(i, i), matrix.getImag(i, i)))
              .reduce(Complex.ZERO, Complex::add));
    }
    double shift = 2 * NormOps_ZDRM.normF(matrix);
    SimpleMatrix real =
        new SimpleMatrix(2 * size, 2 * size)
            .elementOp(
                (int i, int j, double zero) -> {
                  double imaginary =
                      matrix.getImag(i % size, j % size) + (i % size == j % size ? shift : 0);
                  return i / size == j / size
                      ? matrix.getReal(i % size, j % size)
                      : i < j ? -imaginary : imaginary;
                });
    return of(real).stream()
        .filter(value -> value.getImaginary() > 0)
        .map(value -> value.subtract(new Complex(0, shift)))
        .toList();
  }

  static ZMatrixRMaj complex(SimpleMatrix real, SimpleMatrix imaginary) {
    ZMatrixRMaj matrix = new ZMatrixRMaj(real.getNumRows(), real.getNumCols());
    for (int i = 0; i < real.getNumElements(); i++) {
      matrix.data[2 * i] = real.get(i);
      matrix.data[2 * i + 1] = imaginary.get(i);
    }
    return matrix;
  }
}
