package org.faultfunnel.theory.linear;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.util.CombinatoricsUtils;

/** The paper's 𝓒, 𝓑(t) and their product, from A, B, C and the derivatives of L. */
final class Chains {
  private final int degree;
  private final List<DMatrixRMaj> reliability = new ArrayList<>();
  private final List<TrackedProduct> powers = new ArrayList<>();
  private final List<TrackedProduct> observedPowers = new ArrayList<>();
  private final SimpleMatrix observed;

  Chains(DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c, int degree, double[][][] derivatives) {
    this.degree = degree;
    for (int k = 0; k <= degree; k++) {
      reliability.add(new DMatrixRMaj(derivatives[k]));
    }
    TrackedProduct row = TrackedProduct.of(c);
    SimpleMatrix rows = SimpleMatrix.wrap(c);
    for (int j = 1; j < degree; j++) {
      row = row.times(a);
      rows = rows.concatRows(SimpleMatrix.wrap(row.cleaned()));
    }
    observed = rows;
    DMatrixRMaj negated = SimpleMatrix.wrap(a).negative().getDDRM();
    TrackedProduct power = TrackedProduct.of(CommonOps_DDRM.identity(a.getNumRows()));
    TrackedProduct observedPower = TrackedProduct.of(observed.getDDRM());
    for (int k = 0; k < degree; k++) {
      powers.add(power.times(b));
      observedPowers.add(observedPower.times(b));
      power = power.times(negated);
      observedPower = observedPower.times(negated);
    }
  }

  /** 𝓒. */
  SimpleMatrix observed() {
    return observed;
  }

  /** The derivative of 𝓑 of order 0 or 1. */
  SimpleMatrix reachable(int order) {
    return blocks(powers, order);
  }

  /** The derivative of 𝓒𝓑 of order 0 or 1, with exact zeros above the antidiagonal. */
  SimpleMatrix product(int order) {
    return blocks(observedPowers, order);
  }

  /** 𝓑 (𝓒𝓑)⁺ 𝓒 with L = I, which projects the state onto the motion of the outputs. */
  SimpleMatrix healthyProjector() {
    return sideBySide(powers).mult(Rank.rightInverse(sideBySide(observedPowers))).mult(observed);
  }

  private static SimpleMatrix sideBySide(List<TrackedProduct> blocks) {
    return blocks.stream()
        .map(block -> SimpleMatrix.wrap(block.cleaned()))
        .reduce(SimpleMatrix::concatColumns)
        .orElseThrow();
  }

  /** Block j is (d/dt − A)^j (B L) = Σ_k binom(j, k) (−A)^k B L^(j−k). */
  private SimpleMatrix blocks(List<TrackedProduct> factors, int order) {
    int inputs = reliability.get(0).getNumCols();
    int rows = factors.get(0).value().getNumRows();
    SimpleMatrix all = new SimpleMatrix(rows, degree * inputs);
    for (int j = 0; j < degree; j++) {
      SimpleMatrix block = new SimpleMatrix(rows, inputs);
      for (int k = 0; k <= j; k++) {
        SimpleMatrix term =
            SimpleMatrix.wrap(factors.get(k).times(reliability.get(j - k + order)).cleaned());
        block = block.plus(CombinatoricsUtils.binomialCoefficientDouble(j, k), term);
      }
      all.insertIntoThis(0, j * inputs, block);
    }
    return all;
  }
}
