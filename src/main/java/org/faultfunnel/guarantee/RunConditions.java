package org.faultfunnel.guarantee;

import java.util.Arrays;
import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.faultfunnel.guarantee.ReliabilityTrajectory.Instant;
import org.faultfunnel.theory.NoRelativeDegreeException;
import org.faultfunnel.theory.Plausibility;
import org.jspecify.annotations.Nullable;

/** (P1) to (P4) and both conditions on K, for one plant and one L(t). */
final class RunConditions {
  /** The share of B L K that may drive the internal dynamics. */
  private static final double LARGEST_LEAK = 1e-8;

  /** The share of its first size below which a direction of B L or Γ L counts as gone. */
  private static final double GONE = 1e-6;

  private final Geometry plant;
  private final WeightSchedule allocation;
  private final ReliabilityTrajectory course;
  private final Plausibility plausibility;
  private final Instant start;
  private final double alpha;
  private @Nullable Boolean verdict;

  RunConditions(
      Geometry plant,
      WeightSchedule allocation,
      ReliabilityTrajectory course,
      Plausibility plausibility) {
    this.plausibility = plausibility;
    this.plant = plant;
    this.allocation = allocation;
    this.course = course;
    start = course.at(0);
    alpha = leastAlpha();
  }

  double alpha() {
    return alpha;
  }

  /** α > 0 gives Γ L full rank, and on [0, T] that gives the determinant condition for (P3). */
  boolean hold() {
    if (verdict == null) {
      verdict =
          plausibility.allowsGamma()
              && plausibility.allowsAlpha(alpha)
              && plant.keepsDegree()
              && internalDynamicsAreSafe();
    }
    return verdict;
  }

  private double leastAlpha() {
    if (course.settles()
        && (allocation.isExactFor(plant) || allocation.isAlignedWith(start.after(plant.gamma())))) {
      return alphaAt(course.end());
    }
    // λ_min is concave in L, so on a straight line it is least at an end.
    return course.isStraight() && !allocation.followsFaults()
        ? Math.min(alphaAt(start), alphaAt(course.end()))
        : Minimum.of(time -> alphaAt(course.at(time)), course.grid());
  }

  private double alphaAt(Instant instant) {
    DMatrixRMaj weight = allocation.at(course, instant);
    return weight == null
        ? 0
        : Dense.leastEigenvalue(Dense.times(instant.after(plant.gamma()), weight));
  }

  /** (P1), N K = 0 and (P4). */
  private boolean internalDynamicsAreSafe() {
    boolean square = plant.inputRank() == plant.outputs();
    int rank = square ? plant.outputs() : Dense.rank(start.after(plant.b()));
    boolean keepsRank =
        course.settles()
            ? square || Dense.rank(course.end().after(plant.b())) == rank
            : keepsRank(plant.b(), rank) && keepsRank(plant.gamma(), plant.outputs());
    if (!keepsRank || !(rank == plant.outputs() || allocation.isExactFor(plant) || neverLeaks())) {
      return false;
    }
    DMatrixRMaj atEnd = zeroDynamics(course.end());
    return Stability.decays(atEnd, plant.rate())
        && plausibility.allowsZero(Stability.fastestRate(atEnd))
        && (square
            || course.settles()
            || Stability.contracts(time -> zeroDynamics(course.at(time)), course.grid()));
  }

  private boolean keepsRank(DMatrixRMaj matrix, int rank) {
    return Arrays.stream(course.grid())
            .allMatch(time -> Dense.rank(course.at(time).after(matrix)) == rank)
        && Minimum.of(time -> singularValue(course.at(time).after(matrix), rank), course.grid())
            > GONE * singularValue(start.after(matrix), rank);
  }

  private static double singularValue(DMatrixRMaj matrix, int place) {
    return MatrixFeatures_DDRM.hasUncountable(matrix)
        ? Double.NaN
        : SingularOps_DDRM.singularValues(matrix)[place - 1];
  }

  /** T comes first, where a fault has done most. No grid can look inside a jump. */
  private boolean neverLeaks() {
    return isTight(course.end())
        && !course.jumps()
        && Arrays.stream(course.grid()).allMatch(time -> isTight(course.at(time)));
  }

  /** N K = 0, in the form B L K = W Γ L K with W = 𝓑 (𝓒𝓑)⁺ [0; I]. */
  private boolean isTight(Instant instant) {
    DMatrixRMaj weight = allocation.at(course, instant);
    DMatrixRMaj driven = instant.after(plant.b());
    DMatrixRMaj gain = instant.after(plant.gamma());
    DMatrixRMaj steering = plant.degree() == 1 ? steering(driven, gain) : steering(instant);
    if (weight == null || steering == null) {
      return false;
    }
    DMatrixRMaj actual = Dense.times(driven, weight);
    DMatrixRMaj wanted = Dense.times(steering, Dense.times(gain, weight));
    DMatrixRMaj size = Dense.times(Dense.absolute(driven), Dense.absolute(weight));
    double rounding = 1e-13 * CommonOps_DDRM.elementMaxAbs(size);
    for (int i = 0; i < size.getNumElements(); i++) {
      if (!(Math.abs(actual.get(i) - wanted.get(i)) <= LARGEST_LEAK * size.get(i) + rounding)) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable DMatrixRMaj steering(DMatrixRMaj driven, DMatrixRMaj gain) {
    DMatrixRMaj inverse = Dense.rightInverse(gain);
    return inverse == null ? null : Dense.times(driven, inverse);
  }

  private @Nullable DMatrixRMaj steering(Instant instant) {
    try {
      DMatrixRMaj inverse =
          new DMatrixRMaj(plant.normalForm(course.derivatives(instant)).uInverse());
      int chain = plant.degree() * plant.outputs();
      return CommonOps_DDRM.extract(inverse, 0, inverse.numRows, chain - plant.outputs(), chain);
    } catch (NoRelativeDegreeException lostRank) {
      return null;
    }
  }

  /** With N K = 0, W is B L K (Γ L K)⁻¹, so that Q needs no derivative of L. */
  private DMatrixRMaj zeroDynamics(Instant instant) {
    DMatrixRMaj weight = Objects.requireNonNull(allocation.at(course, instant), "α > 0 needs K");
    DMatrixRMaj gain = Dense.times(instant.after(plant.gamma()), weight);
    return plant.zeroDynamics(
        Dense.times(Dense.times(instant.after(plant.b()), weight), Dense.inverse(gain)));
  }
}
