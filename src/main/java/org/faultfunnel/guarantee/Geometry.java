package org.faultfunnel.guarantee;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Loop;
import org.faultfunnel.theory.NormalForm;

/** What follows from one run's A, B and C alone. */
final class Geometry {
  private final DMatrixRMaj a;
  private final DMatrixRMaj b;
  private final DMatrixRMaj c;
  private final int degree;
  private final DMatrixRMaj gamma;
  private final boolean keepsDegree;
  private final int inputRank;

  /** V, an orthonormal basis of ker 𝓒; Vᵀ; Vᵀ A V; and C A^r V. */
  private final DMatrixRMaj kernel;

  private final DMatrixRMaj projection;
  private final DMatrixRMaj drift;
  private final DMatrixRMaj outputDrift;

  Geometry(Loop loop, ToDoubleFunction<String> parameters) {
    a = evaluate(loop.plant().a(), parameters);
    b = evaluate(loop.plant().b(), parameters);
    c = evaluate(loop.plant().c(), parameters);
    degree = loop.controller().relativeDegree();
    int states = a.numRows;
    int chain = degree * c.numRows;
    DMatrixRMaj stacked = new DMatrixRMaj(chain + states, states);
    DMatrixRMaj row = c;
    DMatrixRMaj size = Dense.absolute(c);
    boolean early = false;
    for (int k = 0; k < degree - 1; k++) {
      CommonOps_DDRM.insert(row, stacked, k * c.numRows, 0);
      early |= isReached(row, size, loop.disturbance());
      row = Dense.times(row, a);
      size = Dense.times(size, Dense.absolute(a));
    }
    CommonOps_DDRM.insert(row, stacked, chain - c.numRows, 0);
    gamma = cleaned(Dense.times(row, b), Dense.times(size, Dense.absolute(b)));
    keepsDegree = !early && chain <= states;
    inputRank = Dense.rank(b);

    for (int i = 0; i < states; i++) {
      stacked.set(chain + i, i, 1);
    }
    DMatrixRMaj basis = Dense.rowBasis(stacked);
    projection = new DMatrixRMaj(Math.max(0, basis.numRows - chain), states);
    int skipped = basis.getNumElements() - projection.getNumElements();
    System.arraycopy(basis.data, skipped, projection.data, 0, projection.getNumElements());
    kernel = CommonOps_DDRM.transpose(projection, null);
    DMatrixRMaj moved = Dense.times(a, kernel);
    drift = Dense.times(projection, moved);
    outputDrift = Dense.times(row, moved);
  }

  DMatrixRMaj b() {
    return b;
  }

  DMatrixRMaj gamma() {
    return gamma;
  }

  int degree() {
    return degree;
  }

  int outputs() {
    return c.numRows;
  }

  /** rk B. */
  int inputRank() {
    return inputRank;
  }

  /** The first half of (P2): neither inputs nor disturbances reach y before its r-th derivative. */
  boolean keepsDegree() {
    return keepsDegree;
  }

  NormalForm normalForm(double[][][] reliability) {
    return NormalForm.of(a.get2DData(), b.get2DData(), c.get2DData(), degree, reliability);
  }

  /** Q = Vᵀ (A − W C A^r) V, where W = 𝓑 (𝓒𝓑)⁺ [0; I] is the way in that holds y at zero. */
  DMatrixRMaj zeroDynamics(DMatrixRMaj steering) {
    DMatrixRMaj feedback = Dense.times(Dense.times(projection, steering), outputDrift);
    return CommonOps_DDRM.subtract(drift, feedback, null);
  }

  /** The size of the terms of Q, in 1/s. */
  double rate() {
    return kernel.numCols == 0
        ? 0
        : CommonOps_DDRM.elementMaxAbs(Dense.times(Dense.absolute(a), Dense.absolute(kernel)));
  }

  private boolean isReached(DMatrixRMaj row, DMatrixRMaj size, List<Expression> disturbance) {
    DMatrixRMaj markov = cleaned(Dense.times(row, b), Dense.times(size, Dense.absolute(b)));
    boolean reached = CommonOps_DDRM.elementMaxAbs(markov) > 0;
    DMatrixRMaj direct = cleaned(row.copy(), size);
    for (int i = 0; i < direct.getNumElements(); i++) {
      reached |=
          direct.get(i) != 0
              && !(disturbance.get(i % row.numCols) instanceof Expression.Constant constant
                  && constant.value() == 0);
    }
    return reached;
  }

  private static DMatrixRMaj cleaned(DMatrixRMaj product, DMatrixRMaj size) {
    for (int i = 0; i < product.getNumElements(); i++) {
      if (Math.abs(product.get(i)) <= Dense.CANCELLED * size.get(i)) {
        product.set(i, 0);
      }
    }
    return product;
  }

  private static DMatrixRMaj evaluate(ExpressionMatrix matrix, ToDoubleFunction<String> values) {
    DMatrixRMaj result = new DMatrixRMaj(matrix.rows().size(), matrix.rows().get(0).size());
    for (int i = 0; i < result.numRows; i++) {
      List<Expression> row = matrix.rows().get(i);
      for (int j = 0; j < result.numCols; j++) {
        result.unsafe_set(i, j, row.get(j).evaluate(values));
      }
    }
    return result;
  }
}
