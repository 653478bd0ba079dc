package org.faultfunnel.theory;

import static org.faultfunnel.text.Figures.precise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.theory.Finding.Verdict;

/** (P1) to (P4) and the conditions on K, along a timeline. */
record Conditions(Timeline timeline, int degree, int outputs) {
  /** Without (P2) there is no normal form, and what rests on it is left out. */
  List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(List.of(constantRank(), relativeDegree()));
    List<NormalForm> forms =
        timeline.snapshots().stream().map(Snapshot::form).filter(Objects::nonNull).toList();
    if (forms.size() < timeline.snapshots().size()) {
      findings.add(definiteGain());
    } else {
      findings.addAll(
          List.of(
              lyapunov(forms),
              determinant(forms),
              ZeroDynamics.finding(timeline, forms),
              image(forms),
              definiteGain(),
              decoupling()));
    }
    return findings;
  }

  private Finding constantRank() {
    Snapshot least = timeline.least(Snapshot::inputRank);
    int most = timeline.least(each -> -each.inputRank()).inputRank();
    boolean isConstant = least.inputRank() == most;
    return finding(
        "(P1) constant rank of B L",
        Verdict.of(isConstant && most >= outputs),
        least.inputRank(),
        isConstant
            ? "q = %s, with p = %s".formatted(most, outputs)
            : "the rank is %s%s, but %s at other times"
                .formatted(least.inputRank(), timeline.when(least), most),
        "The faults remove a whole group of actuators. Add one that acts in the same direction.");
  }

  private Finding relativeDegree() {
    Snapshot least = timeline.least(Snapshot::gainRank);
    boolean holds = least.gainRank() == outputs;
    return finding(
        "(P2) strict relative degree",
        Verdict.of(holds),
        least.gainRank(),
        "r = %s, and Γ L has rank %s of %s%s"
            .formatted(degree, least.gainRank(), outputs, holds ? "" : timeline.when(least)),
        "The actuators that are left cannot steer every output. Add a redundant actuator.");
  }

  private Finding lyapunov(List<NormalForm> forms) {
    double largest =
        forms.stream()
            .flatMap(form -> Stream.of(form.u(), form.uInverse(), form.uRate()))
            .mapToDouble(matrix -> new SimpleMatrix(matrix).normF())
            .max()
            .orElseThrow();
    return finding(
        "(P3) U is a Lyapunov transformation",
        Verdict.of(Double.isFinite(largest)),
        largest,
        "the norms of U, its inverse and its rate are at most " + precise(largest),
        "Make the faults' gains and the mixing smooth, with bounded derivatives.");
  }

  private Finding determinant(List<NormalForm> forms) {
    double least = forms.stream().mapToDouble(NormalForm::determinant).min().orElseThrow();
    return finding(
        "determinant condition",
        least > 0 ? Verdict.HOLDS : Verdict.WARNING,
        least,
        "det(𝓒𝓑 (𝓒𝓑)ᵀ) is at least " + precise(least),
        "This is sufficient for (P3), not necessary. Check that Γ L keeps clear of a loss of rank.");
  }

  private Finding image(List<NormalForm> forms) {
    NormalForm worst =
        forms.stream().max(Comparator.comparingDouble(NormalForm::imageMiss)).orElseThrow();
    return finding(
        "image condition",
        Verdict.of(worst.weightExists()),
        worst.imageMiss(),
        worst.weightExists()
            ? "some K gives Γ L K = I and N K = 0"
            : "a share of %s of 𝓑 (𝓒𝓑)⁺ [0; I] lies outside im B L"
                .formatted(precise(worst.imageMiss())),
        "No K keeps the commands out of the zero dynamics. Leave out whole groups of actuators"
            + " until q = p.");
  }

  private Finding definiteGain() {
    Snapshot least = timeline.least(Snapshot::alpha);
    return finding(
        "Γ L K is positive definite",
        Verdict.of(least.alpha() > 0),
        least.alpha(),
        "α = " + precise(least.alpha()) + timeline.when(least),
        "Some error is not pushed back. Keep an actuator for each output, and use a weight with"
            + " the signs of Γ, such as gamma-transpose or normal-form.");
  }

  private Finding decoupling() {
    Snapshot worst = timeline.least(each -> -each.leak());
    boolean holds = worst.leak() <= Snapshot.LARGEST_LEAK;
    return finding(
        "N K = 0",
        Verdict.of(holds),
        worst.leak(),
        holds
            ? "the commands do not drive the zero dynamics"
            : "a share of %s of B L K drives the zero dynamics%s"
                .formatted(precise(worst.leak()), timeline.when(worst)),
        "Use weight: normal-form if the faults are known, or leave out whole groups of actuators"
            + " until q = p.");
  }

  private Finding finding(
      String name, Verdict verdict, double value, String evidence, String remedy) {
    return new Finding(name, verdict, timeline.isConstant(), value, evidence, remedy);
  }
}
