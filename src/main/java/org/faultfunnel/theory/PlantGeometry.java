package org.faultfunnel.theory;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Loop;
import org.faultfunnel.theory.linear.NoRelativeDegreeException;
import org.faultfunnel.theory.linear.NormalForm;
import org.faultfunnel.theory.linear.Rank;
import org.faultfunnel.theory.linear.SmallMatrices;
import org.faultfunnel.theory.linear.TrackedProduct;
import org.jspecify.annotations.Nullable;

/** What follows from one run's A, B and C alone. */
final class PlantGeometry {
  private final DMatrixRMaj a;
  private final DMatrixRMaj b;
  private final DMatrixRMaj c;
  private final int degree;
  private final DMatrixRMaj gamma;
  private final boolean keepsDegree;
  private final int inputRank;

  /** With V an orthonormal basis of ker 𝓒, these are Vᵀ, Vᵀ A V and C A^r V. */
  private final DMatrixRMaj projection;

  private final DMatrixRMaj drift;
  private final DMatrixRMaj outputDrift;
  private final double rate;

  PlantGeometry(Loop loop, ToDoubleFunction<String> parameters) {
    a = evaluate(loop.plant().a(), parameters);
    b = evaluate(loop.plant().b(), parameters);
    c = evaluate(loop.plant().c(), parameters);
    degree = loop.controller().relativeDegree();
    int states = a.numRows;
    int chain = degree * c.numRows;
    DMatrixRMaj stacked = new DMatrixRMaj(chain + states, states);
    TrackedProduct row = TrackedProduct.of(c);
    boolean early = false;
    for (int k = 0; k < degree - 1; k++) {
      CommonOps_DDRM.insert(row.value(), stacked, k * c.numRows, 0);
      early |= !row.times(b).isZero() || seesDisturbance(row.cleaned(), loop.disturbance());
      row = row.times(a);
    }
    CommonOps_DDRM.insert(row.value(), stacked, chain - c.numRows, 0);
    gamma = row.times(b).cleaned();
    keepsDegree = !early && chain <= states;
    inputRank = Rank.of(b);

    // Orthonormalising [𝓒; I] leaves a basis of ker 𝓒 in the last rows.

    for (int i = 0; i < states; i++) {
      stacked.set(chain + i, i, 1);
    }
    DMatrixRMaj basis = SmallMatrices.rowBasis(stacked);
    projection = new DMatrixRMaj(Math.max(0, basis.numRows - chain), states);
    int skipped = basis.getNumElements() - projection.getNumElements();
    System.arraycopy(basis.data, skipped, projection.data, 0, projection.getNumElements());
    DMatrixRMaj kernel = CommonOps_DDRM.transpose(projection, null);
    DMatrixRMaj moved = SmallMatrices.times(a, kernel);
    drift = SmallMatrices.times(projection, moved);
    outputDrift = SmallMatrices.times(row.value(), moved);
    rate =
        CommonOps_DDRM.elementMaxAbs(
            SmallMatrices.times(SmallMatrices.absolute(a), SmallMatrices.absolute(kernel)));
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

  /** Null where Γ L lacks full row rank. */
  @Nullable NormalForm normalForm(double[][][] reliability) {
    try {
      return NormalForm.of(a.get2DData(), b.get2DData(), c.get2DData(), degree, reliability);
    } catch (NoRelativeDegreeException lostRank) {
      return null;
    }
  }

  /** Q = Vᵀ (A − W C A^r) V, where W = 𝓑 (𝓒𝓑)⁺ [0; I] is the way in that holds y at zero. */
  DMatrixRMaj zeroDynamics(DMatrixRMaj steering) {
    DMatrixRMaj feedback =
        SmallMatrices.times(SmallMatrices.times(projection, steering), outputDrift);
    return CommonOps_DDRM.subtract(drift, feedback, null);
  }

  /** The size of the terms of Q, in 1/s. */
  double rate() {
    return rate;
  }

  private static boolean seesDisturbance(DMatrixRMaj outputMap, List<Expression> disturbance) {
    for (int i = 0; i < outputMap.getNumElements(); i++) {
      if (outputMap.get(i) != 0
          && !(disturbance.get(i % outputMap.numCols) instanceof Expression.Constant constant
              && constant.value() == 0)) {
        return true;
      }
    }
    return false;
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
