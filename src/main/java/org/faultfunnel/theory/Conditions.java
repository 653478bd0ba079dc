package org.faultfunnel.theory;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.theory.ReliabilityTrajectory.Instant;
import org.faultfunnel.theory.linear.NormalForm;
import org.faultfunnel.theory.linear.Rank;
import org.faultfunnel.theory.linear.SmallMatrices;
import org.faultfunnel.theory.linear.Stability;
import org.faultfunnel.theory.linear.Thresholds;
import org.jspecify.annotations.Nullable;

/**
 * The theorem's conditions on one plant, one L(t) and the weight K. A run needs them all, and
 * {@link PlantFindings} puts each into words for {@code check}.
 */
final class Conditions {
  /** Beside the largest term of B L K, an entry this small is rounding error. */
  private static final double ROUNDING = 1e-13;

  private final PlantGeometry plant;
  private final WeightSchedule weights;
  private final ReliabilityTrajectory trajectory;
  private final ScaleCheck scales;
  private final Instant start;
  private final Minimum alpha;

  // Each is computed when it is first needed, since the first condition that fails decides a run.
  private @Nullable Integer inputRank;
  private @Nullable Boolean decoupled;
  private @Nullable DMatrixRMaj finalZeroDynamics;
  private @Nullable Boolean verdict;

  Conditions(
      PlantGeometry plant,
      WeightSchedule weights,
      ReliabilityTrajectory trajectory,
      ScaleCheck scales) {
    this.plant = plant;
    this.weights = weights;
    this.trajectory = trajectory;
    this.scales = scales;
    start = trajectory.at(0);
    alpha = leastAlpha();
  }

  PlantGeometry plant() {
    return plant;
  }

  ReliabilityTrajectory trajectory() {
    return trajectory;
  }

  boolean hold() {
    if (verdict == null) {
      verdict =
          scales.allowsGamma()
              && scales.allowsAlpha(alpha.value())
              && plant.keepsDegree()
              && steersOutputsAlone()
              && decaysAtEnd()
              && contracts()
              && scales.allowsZero(fastestZero());
    }
    return verdict;
  }

  /** α > 0, both ranks and N K = 0. (P3) and the image condition follow from them. */
  boolean steersOutputsAlone() {
    return isDefinite() && keepsInputRank() && keepsGainRank() && isDecoupled();
  }

  /** α, the least eigenvalue of Γ L K + (Γ L K)ᵀ over time. */
  Minimum alpha() {
    return alpha;
  }

  boolean isDefinite() {
    return alpha.value() > 0;
  }

  /** q = rk B L at t = 0. It is at least p if α > 0. */
  int inputRank() {
    if (inputRank == null) {
      inputRank =
          hasLeastInputRank() && isDefinite() ? plant.outputs() : Rank.of(start.after(plant.b()));
    }
    return inputRank;
  }

  /** (P1). */
  boolean keepsInputRank() {
    return (hasLeastInputRank() && isDefinite() && trajectory.onlyShrinks())
        || (inputRank() >= plant.outputs() && keepsRank(plant.b(), inputRank()));
  }

  /** The second half of (P2): rk Γ L = p. */
  boolean keepsGainRank() {
    return (isDefinite() && trajectory.onlyShrinks()) || keepsRank(plant.gamma(), plant.outputs());
  }

  /** Where matrix · L comes nearest to losing this rank: its singular value in that place. */
  Minimum weakest(DMatrixRMaj matrix, int rank) {
    return Minimum.of(
        time -> singularValue(trajectory.at(time).after(matrix), rank), trajectory.grid());
  }

  /**
   * N K = 0. T is tried first, where faults have done most. A lock is a jump, and no grid of times
   * samples L during it.
   */
  boolean isDecoupled() {
    if (decoupled == null) {
      decoupled =
          isDecoupledByForm()
              || (leak(trajectory.end()) <= Thresholds.LARGEST_LEAK
                  && !trajectory.jumps()
                  && Arrays.stream(trajectory.grid())
                      .filter(time -> time < trajectory.end().time())
                      .allMatch(time -> leak(trajectory.at(time)) <= Thresholds.LARGEST_LEAK));
    }
    return decoupled;
  }

  /** Whether N K = 0 follows from (P1) and (P2), and needs no test. */
  boolean isDecoupledByForm() {
    return inputRank() == plant.outputs() || weights.isExactFor(plant);
  }

  /** The largest entry of B L K − W Γ L K, as a share of its terms in B L K; 0 if N K = 0. */
  double leak(Instant instant) {
    DMatrixRMaj weight = weights.at(trajectory, instant);
    if (weight == null) {
      return 0;
    }
    DMatrixRMaj driven = instant.after(plant.b());
    DMatrixRMaj gain = instant.after(plant.gamma());
    DMatrixRMaj actual = SmallMatrices.times(driven, weight);
    DMatrixRMaj wanted =
        SmallMatrices.times(steering(instant, driven, gain), SmallMatrices.times(gain, weight));
    DMatrixRMaj terms =
        SmallMatrices.times(SmallMatrices.absolute(driven), SmallMatrices.absolute(weight));
    double rounding = ROUNDING * CommonOps_DDRM.elementMaxAbs(terms);
    double leak = 0;
    for (int i = 0; i < terms.getNumElements(); i++) {
      double excess = Math.abs(actual.get(i) - wanted.get(i)) - rounding;
      leak = excess <= 0 ? leak : Math.max(leak, Math.min(1, excess / terms.get(i)));
    }
    return leak;
  }

  /** (P4) after T, where L is taken to rest. */
  boolean decaysAtEnd() {
    return Stability.decays(finalZeroDynamics(), plant.rate());
  }

  /** (P4) for a Q that may move for ever, of which frozen eigenvalues prove nothing. */
  boolean contracts() {
    return hasLeastInputRank()
        || trajectory.onlyShrinks()
        || transitionGrowth() < -Thresholds.STABILITY_MARGIN;
  }

  /** ln ρ(Φ(T, 0)) for the zero dynamics. */
  double transitionGrowth() {
    return Stability.transitionGrowth(time -> zeroDynamics(trajectory.at(time)), trajectory.grid());
  }

  /**
   * The largest real part of a zero at T, in 1/s; 0 if it is only rounding error. It comes from the
   * normal form, which is slow but suits any units.
   */
  double slowestZero() {
    NormalForm form = normalForm(trajectory.end());
    if (form == null) {
      return Double.NaN;
    }
    double rate = form.zeroDynamics().get(0).real();
    double rounding = Thresholds.STABILITY_MARGIN * Stability.radius(new DMatrixRMaj(form.aHat()));
    return Math.abs(rate) <= rounding ? 0 : rate;
  }

  /** About the largest modulus of a zero at T, in 1/s. */
  double fastestZero() {
    return Stability.fastestRate(finalZeroDynamics());
  }

  /** K at t = 0; null if it does not exist. */
  @Nullable DMatrixRMaj initialWeight() {
    return weights.at(trajectory, start);
  }

  /** Null where Γ L lacks full row rank. */
  @Nullable NormalForm normalForm(Instant instant) {
    return plant.normalForm(trajectory.derivatives(instant));
  }

  /** Whether rk B = p. Then N = 0, and Q does not depend on L. */
  private boolean hasLeastInputRank() {
    return plant.inputRank() == plant.outputs();
  }

  private Minimum leastAlpha() {
    Instant end = trajectory.end();
    if (trajectory.onlyShrinks()
        && (weights.isExactFor(plant) || weights.isAlignedWith(start.after(plant.gamma())))) {
      return new Minimum(end.time(), alphaAt(end));
    }
    // λ_min is concave in L, so on a straight line it is least at an end.
    return trajectory.isStraight() && !weights.followsFaults()
        ? new Minimum(0, alphaAt(start)).orLower(end.time(), alphaAt(end))
        : alphaOverTime();
  }

  /** As {@link #alpha}, but searched for, so that its time is where α is first reached. */
  Minimum alphaOverTime() {
    return Minimum.of(time -> alphaAt(trajectory.at(time)), trajectory.grid());
  }

  private double alphaAt(Instant instant) {
    DMatrixRMaj weight = weights.at(trajectory, instant);
    return weight == null
        ? 0
        : SmallMatrices.leastEigenvalue(SmallMatrices.times(instant.after(plant.gamma()), weight));
  }

  /** A rank that is lost only for an instant shows as a dip of a singular value. */
  private boolean keepsRank(DMatrixRMaj matrix, int rank) {
    if (trajectory.onlyShrinks()) {
      return Rank.of(trajectory.end().after(matrix)) == rank;
    }
    return Arrays.stream(trajectory.grid())
            .allMatch(time -> Rank.of(trajectory.at(time).after(matrix)) == rank)
        && weakest(matrix, rank).value()
            > Thresholds.GONE * singularValue(start.after(matrix), rank);
  }

  private static double singularValue(DMatrixRMaj matrix, int place) {
    return MatrixFeatures_DDRM.hasUncountable(matrix)
        ? Double.NaN
        : SingularOps_DDRM.singularValues(matrix)[place - 1];
  }

  /** W = 𝓑 (𝓒𝓑)⁺ [0; I], which is B L (Γ L)⁺ for r = 1. NaN where Γ L lacks full row rank. */
  private DMatrixRMaj steering(Instant instant, DMatrixRMaj driven, DMatrixRMaj gain) {
    if (plant.degree() == 1) {
      DMatrixRMaj inverse = SmallMatrices.rightInverse(gain);
      return inverse == null ? noSteering() : SmallMatrices.times(driven, inverse);
    }
    NormalForm form = normalForm(instant);
    return form == null ? noSteering() : form.steering();
  }

  private DMatrixRMaj noSteering() {
    return SimpleMatrix.filled(plant.b().numRows, plant.outputs(), Double.NaN).getDDRM();
  }

  private DMatrixRMaj finalZeroDynamics() {
    if (finalZeroDynamics == null) {
      finalZeroDynamics = zeroDynamics(trajectory.end());
    }
    return finalZeroDynamics;
  }

  /** With N K = 0, W is B L K (Γ L K)⁻¹, so that Q needs no derivative of L. */
  private DMatrixRMaj zeroDynamics(Instant instant) {
    DMatrixRMaj weight = weights.at(trajectory, instant);
    DMatrixRMaj driven = instant.after(plant.b());
    DMatrixRMaj gain = instant.after(plant.gamma());
    return plant.zeroDynamics(
        weight != null && isDefinite() && isDecoupled()
            ? SmallMatrices.times(
                SmallMatrices.times(driven, weight),
                SmallMatrices.inverse(SmallMatrices.times(gain, weight)))
            : steering(instant, driven, gain));
  }
}
