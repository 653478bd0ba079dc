package org.faultfunnel.theory.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A product of matrices, beside the product of their absolute values. An entry counts as zero when
 * it is tiny beside the terms that were added to give it. A change of units multiplies both by the
 * same factor, so it cannot change that decision, as it would a comparison with a norm.
 */
public record TrackedProduct(DMatrixRMaj value, DMatrixRMaj size) {
  public static TrackedProduct of(DMatrixRMaj matrix) {
    return new TrackedProduct(matrix, SmallMatrices.absolute(matrix));
  }

  public TrackedProduct times(DMatrixRMaj factor) {
    return new TrackedProduct(
        SmallMatrices.times(value, factor),
        SmallMatrices.times(size, SmallMatrices.absolute(factor)));
  }

  /** The value, with exact zeros where only rounding error is left. */
  public DMatrixRMaj cleaned() {
    DMatrixRMaj cleaned = value.copy();
    for (int i = 0; i < cleaned.getNumElements(); i++) {
      if (Math.abs(cleaned.get(i)) <= Thresholds.CANCELLED * size.get(i)) {
        cleaned.set(i, 0);
      }
    }
    return cleaned;
  }

  public boolean isZero() {
    return CommonOps_DDRM.elementMaxAbs(cleaned()) == 0;
  }
}
