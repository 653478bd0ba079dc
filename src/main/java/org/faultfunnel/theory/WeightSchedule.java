package org.faultfunnel.theory;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Weight;
import org.faultfunnel.theory.linear.NormalForm;
import org.faultfunnel.theory.linear.SmallMatrices;
import org.faultfunnel.theory.linear.Thresholds;
import org.faultfunnel.theory.linear.WeightMatrix;
import org.jspecify.annotations.Nullable;

/** The controller's weight K(t), which is designed on the nominal plant. */
final class WeightSchedule {
  private final PlantGeometry nominal;
  private final double scale;
  private final @Nullable DMatrixRMaj fixed;

  WeightSchedule(Loop loop, PlantGeometry nominal) {
    if (!(loop.controller().law() instanceof Law.OfFunnels law)) {
      throw new IllegalArgumentException("The theorem is about the funnel law");
    }
    this.nominal = nominal;
    scale = law.weightScale();
    fixed =
        law.weight() == Weight.Rule.NORMAL_FORM
            ? null
            : new DMatrixRMaj(WeightMatrix.of(loop, law));
  }

  boolean followsFaults() {
    return fixed == null;
  }

  /** Whether Γ L K is a multiple of I and N K = 0 on this plant, given only that rk Γ L = p. */
  boolean isExactFor(PlantGeometry plant) {
    return followsFaults() && plant.equals(nominal) && invertsGain();
  }

  /** Whether each actuator adds a semidefinite term to Γ L K, so that α falls with every share. */
  boolean isAlignedWith(DMatrixRMaj gain) {
    if (fixed == null) {
      return false;
    }
    for (int input = 0; input < gain.numCols; input++) {
      for (int i = 0; i < gain.numRows; i++) {
        for (int j = 0; j <= i; j++) {
          double term = gain.get(i, input) * fixed.get(input, j);
          double mirrored = gain.get(j, input) * fixed.get(input, i);
          if (i == j
              ? term < 0
              : Math.abs(term - mirrored) > Thresholds.CANCELLED * Math.abs(term)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Null where K does not exist. */
  @Nullable DMatrixRMaj at(
      ReliabilityTrajectory trajectory, ReliabilityTrajectory.Instant instant) {
    if (fixed != null) {
      return fixed;
    }
    DMatrixRMaj weight =
        invertsGain()
            ? SmallMatrices.rightInverse(instant.after(nominal.gamma()))
            : fromNormalForm(trajectory.derivatives(instant));
    if (weight != null) {
      CommonOps_DDRM.scale(scale, weight);
    }
    return weight;
  }

  /** Whether the paper's K(t) comes down to (Γ L)⁺. */
  private boolean invertsGain() {
    return nominal.degree() == 1 || nominal.inputRank() == nominal.outputs();
  }

  private @Nullable DMatrixRMaj fromNormalForm(double[][][] reliability) {
    NormalForm form = nominal.normalForm(reliability);
    return form != null && form.weightExists() ? new DMatrixRMaj(form.weight()) : null;
  }
}
