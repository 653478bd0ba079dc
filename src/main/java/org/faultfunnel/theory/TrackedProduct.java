package org.faultfunnel.theory;

import org.ejml.simple.SimpleMatrix;

/**
 * A product of matrices, beside the product of their absolute values. An entry counts as zero when
 * it is tiny beside the terms that were added to give it. A change of units multiplies both by the
 * same factor, so it cannot change that decision, as it would a comparison with a norm.
 */
record TrackedProduct(SimpleMatrix value, SimpleMatrix size) {
  private static final double CANCELLED = 1e-11;

  static TrackedProduct of(SimpleMatrix matrix) {
    return new TrackedProduct(matrix, absolute(matrix));
  }

  TrackedProduct times(SimpleMatrix factor) {
    return new TrackedProduct(value.mult(factor), size.mult(absolute(factor)));
  }

  /** The value, with exact zeros where only rounding error is left. */
  SimpleMatrix cleaned() {
    return value.elementOp(
        (int row, int column, double entry) ->
            Math.abs(entry) <= CANCELLED * size.get(row, column) ? 0 : entry);
  }

  private static SimpleMatrix absolute(SimpleMatrix matrix) {
    return matrix.elementOp((int row, int column, double entry) -> Math.abs(entry));
  }
}
