package org.faultfunnel.theory;

import static org.faultfunnel.text.Figures.precise;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.theory.Finding.Verdict;
import org.faultfunnel.theory.linear.NormalForm;
import org.faultfunnel.theory.linear.Rank;
import org.faultfunnel.theory.linear.Thresholds;

/**
 * The {@link Conditions} in words. They alone decide whether an assumption holds. The figures that
 * are computed here give the evidence, and say whether it is refuted or only unproved.
 */
final class PlantFindings {
  /**
   * L counts as settled if it rests from this share of T on. A periodic L may be merely flat at T.
   */
  private static final double LAST_QUARTER = 0.75;

  private final Conditions conditions;
  private final PlantGeometry plant;
  private final ReliabilityTrajectory trajectory;
  private final double[] grid;

  PlantFindings(Conditions conditions) {
    this.conditions = conditions;
    plant = conditions.plant();
    trajectory = conditions.trajectory();
    grid = trajectory.grid();
  }

  /** Where Γ L loses rank there is no normal form, and what rests on it is left out. */
  List<Finding> findings(boolean reliabilityIsSmooth) {
    if (!conditions.keepsGainRank()) {
      return List.of(constantRank(), relativeDegree(), definiteGain());
    }
    List<NormalForm> forms =
        Arrays.stream(grid)
            .mapToObj(time -> conditions.normalForm(trajectory.at(time)))
            .filter(Objects::nonNull)
            .toList();
    return List.of(
        constantRank(),
        relativeDegree(),
        lyapunov(forms, reliabilityIsSmooth),
        determinant(forms),
        zeroDynamics(),
        image(forms),
        definiteGain(),
        decoupling());
  }

  private Finding constantRank() {
    boolean holds = conditions.keepsInputRank();
    int first = conditions.inputRank();
    Minimum least = holds ? new Minimum(0, first) : leastRank(plant.b());
    int most = holds ? first : (int) -Minimum.onGrid(time -> -rank(plant.b(), time), grid).value();
    return finding(
        "(P1) constant rank of B L",
        Verdict.of(holds),
        least.value(),
        least.value() == most
            ? "q = %s, with p = %s".formatted(most, plant.outputs())
            : "the rank is %s%s, but %s at other times"
                .formatted((int) least.value(), when(least), most),
        "The faults remove a whole group of actuators. Add one that acts in the same direction.");
  }

  private Finding relativeDegree() {
    boolean fullRank = conditions.keepsGainRank();
    Minimum least = fullRank ? new Minimum(0, plant.outputs()) : leastRank(plant.gamma());
    return finding(
        "(P2) strict relative degree",
        Verdict.of(fullRank && plant.keepsDegree(), !fullRank),
        least.value(),
        "r = %s, and Γ L has rank %s of %s%s"
            .formatted(
                plant.degree(), (int) least.value(), plant.outputs(), fullRank ? "" : when(least)),
        fullRank
            ? "A disturbed state enters C A^k for some k ≤ r − 2, and it cannot be proved that the entries cancel. Use states in which they are 0."
            : "The actuators that are left cannot steer every output. Add a redundant actuator.");
  }

  /** For a rank that is not kept. If the grid shows none lower, it is lost between two points. */
  private Minimum leastRank(DMatrixRMaj matrix) {
    Minimum least = Minimum.onGrid(time -> rank(matrix, time), grid);
    int rank = (int) least.value();
    return rank >= plant.outputs()
            && Arrays.stream(grid).allMatch(time -> rank(matrix, time) == rank)
        ? new Minimum(conditions.weakest(matrix, rank).time(), rank - 1)
        : least;
  }

  private int rank(DMatrixRMaj matrix, double time) {
    return Rank.of(trajectory.at(time).after(matrix));
  }

  private Finding lyapunov(List<NormalForm> forms, boolean reliabilityIsSmooth) {
    double largest =
        forms.stream()
            .flatMap(form -> Stream.of(form.u(), form.uInverse(), form.uRate()))
            .mapToDouble(matrix -> new SimpleMatrix(matrix).normF())
            .max()
            .orElse(Double.NaN);
    return finding(
        "(P3) U is a Lyapunov transformation",
        Verdict.of(reliabilityIsSmooth, !Double.isFinite(largest)),
        largest,
        "the norms of U, its inverse and its rate are at most " + precise(largest),
        "Make the faults' gains and the mixing smooth, with bounded derivatives.");
  }

  private Finding determinant(List<NormalForm> forms) {
    double least = forms.stream().mapToDouble(NormalForm::determinant).min().orElse(0);
    return finding(
        "determinant condition",
        Verdict.of(conditions.isDefinite() || least > 0, false),
        least,
        "det(𝓒𝓑 (𝓒𝓑)ᵀ) is at least " + precise(least),
        "This is sufficient for (P3), not necessary. Check that Γ L keeps clear of a loss of rank.");
  }

  private Finding zeroDynamics() {
    String name = "(P4) stable zero dynamics";
    NormalForm last = conditions.normalForm(trajectory.end());
    if (last != null && last.q().length == 0) {
      return new Finding(name, Verdict.HOLDS, true, Double.NaN, "there are none: n = p r", "");
    }
    double frozen = conditions.slowestZero();
    double deciding = frozen;
    String evidence = "the largest real part of Q's eigenvalues is " + precise(frozen) + " 1/s";
    if (!trajectory.isConstant()) {
      double mean = conditions.transitionGrowth() / trajectory.end().time();
      deciding = hasSettled() ? frozen : mean;
      evidence =
          "the transition matrix over [0, T] has the mean rate %s 1/s; at T, where L %s, %s"
              .formatted(precise(mean), hasSettled() ? "has settled" : "still moves", evidence);
    }
    boolean contracts = conditions.contracts();
    String remedy;
    if (!(deciding < 0)) {
      remedy =
          "The plant is not minimum phase: holding the outputs on their references leaves an internal motion that does not die out. Choose other outputs, or stabilise that motion with an inner loop.";
    } else if (contracts && frozen < 0) {
      remedy =
          "Beside the entries of A, so slow a decay could be rounding error. Choose units that make the entries more alike.";
    } else {
      remedy = "The zero dynamics grow for a time. Check again with a longer duration.";
    }
    return finding(
        name,
        Verdict.of(contracts && conditions.decaysAtEnd(), !(deciding < 0)),
        deciding,
        evidence,
        remedy);
  }

  private boolean hasSettled() {
    DMatrixRMaj identity = CommonOps_DDRM.identity(plant.b().numCols);
    DMatrixRMaj last = trajectory.end().after(identity);
    return trajectory.onlyShrinks()
        || Arrays.stream(grid)
            .filter(time -> time >= LAST_QUARTER * trajectory.end().time())
            .allMatch(
                time ->
                    MatrixFeatures_DDRM.isEquals(
                        trajectory.at(time).after(identity), last, Thresholds.GONE));
  }

  /** If the job's own K has α > 0 and N K = 0, then K (Γ L K)⁻¹ meets the condition. */
  private Finding image(List<NormalForm> forms) {
    double miss = forms.stream().mapToDouble(NormalForm::imageMiss).max().orElse(Double.NaN);
    boolean holds =
        forms.stream().allMatch(NormalForm::weightExists)
            || (conditions.isDefinite() && conditions.isDecoupled());
    return finding(
        "image condition",
        Verdict.of(holds),
        miss,
        holds
            ? "some K gives Γ L K = I and N K = 0"
            : "a share of %s of 𝓑 (𝓒𝓑)⁺ [0; I] lies outside im B L".formatted(precise(miss)),
        "No K keeps the commands out of the zero dynamics. Leave out whole groups of actuators until q = p.");
  }

  private Finding definiteGain() {
    Minimum alpha = conditions.alpha();
    return finding(
        "Γ L K is positive definite",
        Verdict.of(conditions.isDefinite()),
        alpha.value(),
        "α = " + precise(alpha.value()) + when(conditions.alphaOverTime()),
        "Some error is not pushed back. Keep an actuator for each output, and use a weight with"
            + " the signs of Γ, such as gamma-transpose or normal-form.");
  }

  private Finding decoupling() {
    Minimum worst = Minimum.onGrid(time -> -conditions.leak(trajectory.at(time)), grid);
    double leak = conditions.isDecoupledByForm() ? 0 : Math.abs(worst.value());
    boolean leaks = !(leak <= Thresholds.LARGEST_LEAK);
    return finding(
        "N K = 0",
        Verdict.of(conditions.isDecoupled(), leaks),
        leak,
        leaks
            ? "a share of %s of B L K drives the zero dynamics%s"
                .formatted(precise(leak), when(worst))
            : "the commands do not drive the zero dynamics",
        (leaks
                ? ""
                : "That is so before and after a lock, but it cannot be checked during the jump. ")
            + "Use weight: normal-form if the faults are known, or leave out whole groups of actuators until q = p.");
  }

  /** The end of a sentence about this instant. */
  private String when(Minimum minimum) {
    return trajectory.isConstant() ? "" : " at t = " + precise(minimum.time()) + " s";
  }

  private Finding finding(
      String name, Verdict verdict, double value, String evidence, String remedy) {
    return new Finding(name, verdict, trajectory.isConstant(), value, evidence, remedy);
  }
}
