package org.faultfunnel.theory;

import org.ejml.simple.SimpleMatrix;

/** The transition matrix Φ of η̇ = Q(t) η, as a product of exponentials, however stiff Q is. */
public final class Transition {
  private static final int TAYLOR_TERMS = 10;

  private Scaled product;

  /** Starts at the identity of this size, which is at least 1. */
  public Transition(int size) {
    product = new Scaled(SimpleMatrix.identity(size), 0);
  }

  /** Goes on for this many seconds with a constant Q. */
  public void advance(SimpleMatrix q, double step) {
    Scaled factor = exponential(q.scale(step));
    product =
        Scaled.of(factor.matrix().mult(product.matrix()), product.logarithm() + factor.logarithm());
  }

  /** The logarithm of Φ's spectral radius; NaN if some Q was not finite. */
  public double growth() {
    return product.matrix().hasUncountable()
        ? Double.NaN
        : product.logarithm() + Math.log(radius(product.matrix()));
  }

  /** matrix · exp(logarithm), which neither overflows nor underflows. */
  private record Scaled(SimpleMatrix matrix, double logarithm) {
    static Scaled of(SimpleMatrix matrix, double logarithm) {
      return new Scaled(matrix.divide(matrix.normF()), logarithm + Math.log(matrix.normF()));
    }
  }

  /** By scaling and squaring. */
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
      power = Scaled.of(power.matrix().mult(power.matrix()), 2 * power.logarithm());
    }
    return power;
  }

  static double radius(SimpleMatrix matrix) {
    return matrix.eig().getEigenvalues().stream()
        .mapToDouble(z -> z.getMagnitude())
        .max()
        .orElse(0);
  }
}
