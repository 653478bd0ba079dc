package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.List;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.util.CombinatoricsUtils;

/** The paper's 𝓒, 𝓑(t) and their product, from A, B, C and the derivatives of L. */
final class Chains {
  private final int degree;
  private final List<SimpleMatrix> reliability = new ArrayList<>();
  private final List<TrackedProduct> powers = new ArrayList<>();
  private final List<TrackedProduct> observedPowers = new ArrayList<>();
  private final SimpleMatrix observed;

  Chains(SimpleMatrix a, SimpleMatrix b, SimpleMatrix c, int degree, double[][][] derivatives) {
    this.degree = degree;
    for (int k = 0; k <= degree; k++) {
      reliability.add(new SimpleMatrix(derivatives[k]));
    }
    TrackedProduct row = TrackedProduct.of(c);
    SimpleMatrix rows = c;
    for (int j = 1; j < degree; j++) {
      row = row.times(a);
      rows = rows.concatRows(row.cleaned());
    }
    observed = rows;
    TrackedProduct power = TrackedProduct.of(SimpleMatrix.identity(a.getNumRows()));
    TrackedProduct observedPower = TrackedProduct.of(observed);
    for (int k = 0; k < degree; k++) {
      powers.add(power.times(b));
      observedPowers.add(observedPower.times(b));
      power = power.times(a.negative());
      observedPower = observedPower.times(a.negative());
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

  /** Block j is (d/dt − A)^j (B L) = Σ_k binom(j, k) (−A)^k B L^(j−k). */
  private SimpleMatrix blocks(List<TrackedProduct> factors, int order) {
    int inputs = reliability.get(0).getNumCols();
    int rows = factors.get(0).value().getNumRows();
    SimpleMatrix all = new SimpleMatrix(rows, degree * inputs);
    for (int j = 0; j < degree; j++) {
      SimpleMatrix block = new SimpleMatrix(rows, inputs);
      for (int k = 0; k <= j; k++) {
        SimpleMatrix term = factors.get(k).times(reliability.get(j - k + order)).cleaned();
        block = block.plus(CombinatoricsUtils.binomialCoefficientDouble(j, k), term);
      }
      all.insertIntoThis(0, j * inputs, block);
    }
    return all;
  }
}
