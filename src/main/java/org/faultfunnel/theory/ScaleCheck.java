package org.faultfunnel.theory;

import static org.faultfunnel.text.Figures.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.PlantEntry;

/**
 * Whether Γ, α and the zeros have sizes that a real loop can have. The theorem asks only for signs,
 * so it would vouch for a loop that rests on round-off. Each limit compares rates, which no unit of
 * a state, input or output changes.
 */
final class ScaleCheck {
  /** α is a rate of the loop at gain 1. α·T must lie within this factor of 1. */
  private static final double WIDEST_ALPHA = 1e12;

  /** As a multiple of the plant's fastest rate. */
  private static final double FASTEST_ZERO = 1e7;

  private final Plant plant;
  private final double duration;
  private final double fastestRate;
  private final List<PlantEntry> suspects;
  private final Optional<String> cancellation;

  ScaleCheck(Loop loop) {
    plant = loop.plant();
    duration = loop.duration();
    fastestRate = PathWeights.fastestRate(plant.a().evaluate(loop::nominal), duration);
    suspects = new RoundOff(plant, loop::nominal, duration).suspects();
    cancellation = new Cancellation(plant, loop::nominal).suspicion();
  }

  /** Whether the nominal Γ rests on no entry that may be noise. */
  boolean allowsGamma() {
    return suspects.isEmpty() && cancellation.isEmpty();
  }

  /** For a positive α. */
  boolean allowsAlpha(double alpha) {
    return alpha * duration >= 1 / WIDEST_ALPHA && alpha * duration <= WIDEST_ALPHA;
  }

  /** For the modulus of a zero, in 1/s. */
  boolean allowsZero(double modulus) {
    return modulus <= FASTEST_ZERO * fastestRate;
  }

  /** A warning for round-off that was removed, and one for each size that is absurd. */
  List<Finding> warnings(Conditions conditions) {
    List<Finding> warnings = new ArrayList<>();
    if (!plant.roundOff().isEmpty()) {
      String remedy = "Write exact values there, and this warning goes.";
      warnings.add(
          warning(
              "round-off in the model",
              plant.roundOff().size(),
              RoundOff.describeRemoval(plant),
              remedy));
    }
    String funnels = ", and give a funnel for each order of the true relative degree.";
    if (cancellation.isPresent()) {
      String evidence = "Γ looks like round-off: " + cancellation.get();
      String remedy = "Export the matrices with all their digits" + funnels;
      warnings.add(absurd("Γ", Double.NaN, evidence, remedy));
    }
    if (!suspects.isEmpty()) {
      String evidence =
          "Γ is absurdly small, and rests on what looks like noise: "
              + RoundOff.describe(suspects, plant);
      warnings.add(absurd("Γ", suspects.size(), evidence, "Write 0 there" + funnels));
    }
    double alpha = conditions.alpha().value();
    if (alpha > 0 && !allowsAlpha(alpha)) {
      String evidence =
          "α = %s 1/s is absurd for a run of %s s".formatted(precise(alpha), precise(duration));
      String remedy =
          "Check the units of B and C, or use weight: pseudoinverse, or set weight-scale.";
      warnings.add(absurd("α", alpha, evidence, remedy));
    }
    double zero = conditions.keepsGainRank() ? conditions.fastestZero() : 0;
    if (zero > 0 && !allowsZero(zero)) {
      String evidence =
          "a zero of modulus about %s 1/s is absurd beside the plant's fastest rate, about %s 1/s"
              .formatted(precise(zero), precise(fastestRate));
      String remedy =
          "Γ is nearly singular. Look for round-off in A, B and C, and for outputs that the inputs barely tell apart.";
      warnings.add(absurd("the zeros", zero, evidence, remedy));
    }
    return warnings;
  }

  private static Finding absurd(String quantity, double value, String evidence, String remedy) {
    String uncovered = " No such run counts as inside the guarantee.";
    return warning("the scale of " + quantity, value, evidence, remedy + uncovered);
  }

  private static Finding warning(String name, double value, String evidence, String remedy) {
    return new Finding(name, Finding.Verdict.WARNING, true, value, evidence, remedy);
  }
}
