package org.faultfunnel.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.theory.Finding.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * {@code check} and {@code guaranteed} agree: an uneventful run of the scenario that {@code check}
 * assesses is guaranteed exactly if every finding holds. So a warning, like a failure, means that
 * it is not. The one exception is the note that round-off was removed, which is no assumption.
 */
class AgreementTest {
  private static final String JOB =
      """
      duration: 10
      model: {states: [x, z], inputs: [a, b], outputs: [y], A: %s, B: %s, C: [[1, 0]]}
      reference: {y: %s}
      controller: {weight: %s, funnels: [radius: 1]}
      """;

  @ParameterizedTest
  @MethodSource("org.faultfunnel.reference.ReferenceCase#all")
  void onTheReferenceCases(ReferenceCase example) {
    agreed(example.job().loop());
  }

  @Test
  void onRandomPlantsWithCertainFaults() {
    Random random = new Random(1);
    String[] faults = {
      "",
      "faults: [{actuator: u0, type: decay, time: {uniform: [0, 4]}, remaining: 0.3}]",
      "faults: [{actuator: u1, type: lock, time: 1}]",
      "faults: [{actuator: [u0, u1, u2], type: loss, time: 2}]",
      "faults: [{actuator: u0, type: custom, gain: 1 + 0.5*sin(t)}]"
    };
    int[] verdicts = new int[2];
    for (int i = 0; i < 60; i++) {
      int degree = 1 + i % 2;
      Loop loop =
          Cases.loop(
              Cases.model(random, degree, 1, random.nextDouble(-0.5, 2), i % 3 == 0 ? 1 : 0)
                  + "duration: 4\nreference: {y0: sin(t)}\ncontroller: {weight: %s, funnels: %s}\n"
                      .formatted(
                          i % 4 == 0 ? "normal-form" : "gamma-transpose",
                          Collections.nCopies(degree, "radius: 2"))
                  + faults[i % faults.length]);
      verdicts[agreed(loop).isEmpty() ? 1 : 0]++;
    }
    assertThat(Arrays.stream(verdicts).min().orElseThrow()).isGreaterThan(15);
  }

  /** B L K = [2 + ε; −ε], so the leak is ε / 2. */
  @Test
  void aroundTheLargestLeak() {
    Function<String, Loop> loop =
        excess ->
            plant("[[0, 1], [0, -1]]", "[[1, 1], [1, -1]]", "[[1], [1 + " + excess + "]]", "");
    assertThat(agreed(loop.apply("1.8e-8"))).isEmpty();
    assertThat(agreed(loop.apply("2.2e-8"))).containsExactly("fails: N K = 0");
  }

  @Test
  void aroundTheShareThatIsGone() {
    String decay = "faults: [{actuator: [a, b], type: decay, time: 2, remaining: %s}]";
    assertThat(agreed(cart(decay.formatted("1.1e-6")))).isEmpty();
    assertThat(agreed(cart(decay.formatted("0.9e-6"))))
        .contains("fails: (P2) strict relative degree");
  }

  /** The rank of B is 2 only through the last entry, and the loss leaves 1. */
  @Test
  void aroundALossOfRank() {
    Function<String, Loop> loop =
        excess ->
            plant(
                "[[0, 0], [0, -1]]",
                "[[1, 1], [1, 1 + " + excess + "]]",
                "gamma-transpose",
                "faults: [{actuator: b, type: loss, time: 2}]");
    assertThat(agreed(loop.apply("2e-10"))).isEmpty();
    assertThat(agreed(loop.apply("8e-10"))).containsExactly("fails: (P1) constant rank of B L");
  }

  /** The zero is the last entry of A, and the terms of Q have the size 1. */
  @Test
  void aroundTheStabilityMargin() {
    Function<String, Loop> loop =
        zero -> plant("[[0, 1], [0, " + zero + "]]", "[[1, 1], [0, 0]]", "gamma-transpose", "");
    assertThat(agreed(loop.apply("-1.1e-9"))).isEmpty();
    assertThat(agreed(loop.apply("-0.9e-9"))).containsExactly("warning: (P4) stable zero dynamics");
    assertThat(agreed(loop.apply("0"))).containsExactly("fails: (P4) stable zero dynamics");
    assertThat(Assessment.of(loop.apply("-0.9e-9")).fatalLosses().sets())
        .containsExactly(List.of("a", "b"));
  }

  /** α·T is 20 times the weight; the zero is −1 − 1 / B(1,1), and the fastest rate is 1. */
  @Test
  void aroundTheLimitsOfScale() {
    String a = "[[-1, 1], [0, -1]]";
    assertThat(agreed(plant(a, "[[1, 1], [0, 0]]", "[[6e-14], [0]]", ""))).isEmpty();
    assertThat(agreed(plant(a, "[[1, 1], [0, 0]]", "[[4e-14], [0]]", "")))
        .containsExactly("warning: the scale of α");
    assertThat(agreed(plant(a, "[[2e-7, 0], [1, 0]]", "pseudoinverse", ""))).isEmpty();
    assertThat(agreed(plant(a, "[[5e-8, 0], [1, 0]]", "pseudoinverse", "")))
        .contains("warning: the scale of the zeros");
  }

  @Test
  void whatIsNeitherProvedNorRefutedIsAWarning() {
    assertThat(agreed(cart("disturbance: {x: t*exp(-t)}")))
        .containsExactly("warning: bounded disturbance");
    assertThat(agreed(cart("faults: [{actuator: a, type: custom, gain: '1 - gust(1, 2)/2'}]")))
        .containsExactly("warning: (P3) U is a Lyapunov transformation");
    assertThat(
            agreed(
                Cases.loop(
                    JOB.formatted(
                        "[[0, 1], [0, -1]]", "[[1, 1], [0, 0]]", "sin(t^2)", "pseudoinverse"))))
        .containsExactly("warning: reference y");
    assertThat(
            agreed(
                Cases.loop(
                    """
        duration: 10
        model: {states: [x, z], inputs: [a, b, c], outputs: [y], A: [[0, 1], [0, -1]], B: [[1, 1, 0], [0, 0, 1]], C: [[1, 0]]}
        reference: {y: 0}
        controller: {funnels: [radius: 1]}
        faults: [{actuator: a, type: lock, time: 1}]
        """)))
        .containsExactly("warning: N K = 0");
    assertThat(
            agreed(
                Cases.loop(
                    """
        duration: 10
        model: {states: [x, z], inputs: [a], outputs: [y], A: [[0, 1], [0, 0]], B: [[1], [1]], C: [[1, -1]]}
        reference: {y: 0}
        disturbance: {x: sin(t), z: sin(t)}
        controller: {funnels: [radius: 1, radius: 1]}
        """)))
        .containsExactly("warning: (P2) strict relative degree");
  }

  /** Γ L = 0.1 + 0.2 − 0.3 is not 0 in doubles. */
  @Test
  void aMixingThatCancelsLeavesNoAuthority() {
    assertThat(
            agreed(
                plant(
                    "[[0, 1], [0, -1]]",
                    "[[1, 1], [0, 0]]",
                    "normal-form",
                    "mixing: [[0.1 + 0.2, 0], [-0.3, 0]]")))
        .contains("fails: (P2) strict relative degree");
  }

  /** Asserts the agreement, and returns the findings that do not hold. */
  private static List<String> agreed(Loop loop) {
    List<String> open =
        Assessment.of(loop).findings().stream()
            .filter(finding -> finding.verdict() != Verdict.HOLDS)
            .filter(finding -> !finding.name().equals("round-off in the model"))
            .map(finding -> finding.verdict().key() + ": " + finding.name())
            .toList();
    Scenario scenario = new Scenario(0, Assessment.scenario(loop), 1);
    assertThat(new Guarantee(loop).assess(Cases.uneventful(loop, scenario)).guaranteed())
        .as("with %s", open)
        .isEqualTo(open.isEmpty());
    return open;
  }

  private static Loop cart(String keys) {
    return plant("[[0, 1], [0, -1]]", "[[1, 1], [0, 0]]", "gamma-transpose", keys);
  }

  private static Loop plant(String a, String b, String weight, String keys) {
    return Cases.loop(JOB.formatted(a, b, "sin(t)", weight) + keys);
  }
}
