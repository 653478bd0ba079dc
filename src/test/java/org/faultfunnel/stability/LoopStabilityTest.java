package org.faultfunnel.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.equations.LocalModel;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Trim;
import org.faultfunnel.model.Weight;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.simulation.Kernel;
import org.junit.jupiter.api.Test;

class LoopStabilityTest {
  private static LoopStability of(String yaml) {
    return LoopStability.of(JobReader.parse(yaml).loop()).orElseThrow();
  }

  /** The published figures, to their last digit. */
  @Test
  void theShippedLoopsHaveTheirReferenceMargins() {
    Margins regulator =
        LoopStability.of(ReferenceCase.named("b737-lqi").job().loop())
            .orElseThrow()
            .ofAllCommands();
    Margins fighter =
        LoopStability.of(ReferenceCase.named("admire-flight").job().loop())
            .orElseThrow()
            .ofAllCommands();

    assertThat(regulator.gainRange().low()).isCloseTo(0.0643, within(5e-5));
    assertThat(regulator.gainRange().high()).isCloseTo(7.673, within(5e-4));
    assertThat(regulator.delayMargin()).isCloseTo(0.2716, within(5e-5));
    assertThat(fighter.gainRange().low()).isCloseTo(2.371, within(5e-4));
    assertThat(fighter.gainRange().high()).isCloseTo(7.187, within(5e-4));
    assertThat(fighter.delayMargin()).isNull();
  }

  @Test
  void rcamHasItsReferenceTrimAndModes() {
    Loop loop = ReferenceCase.named("rcam").job().loop();

    assertThat(loop.trim().unknowns().stream().mapToDouble(Trim.Unknown::nominal).toArray())
        .containsExactly(new double[] {0.02833667, -0.11488012, 0.07618062}, within(5e-9));
    assertThat(
            Modes.of(new SimpleMatrix(new LocalModel(loop).a())).stream()
                .filter(mode -> mode.getImaginary() >= 0)
                .flatMapToDouble(mode -> DoubleStream.of(mode.getReal(), mode.getImaginary()))
                .toArray())
        .containsExactly(
            new double[] {
              -0.82824, 1.10527, -1.30202, 0, -0.23576, 0.59561, -0.18389, 0, -0.01335, 0.12720, 0,
              0
            },
            within(5e-6));
  }

  /** ẋ = u, and three further integrators that nothing reads. */
  private static final String INTEGRATOR =
      """
      duration: 1
      model:
        states: [x, first, second, third]
        inputs: [left, right]
        outputs: {y: x}
        dynamics: {x: left + right, first: x, second: first, third: second}
      reference: {y: 0}
      controller: {law: linear, funnels: [radius: 1], measures: [x], D: [[-%s], [-%s]]}
      """;

  /**
   * With the gain k, the delay margin is π/(2k). Beside a gain of 1, one of 3 crosses at √8, and
   * bears acos(−1/3)/√8.
   */
  @Test
  void aContinuousIntegratorHasItsClosedFormsWhateverDriftsBehindIt() {
    LoopStability stability = of(INTEGRATOR.formatted(3, 1));

    assertThat(stability.gainRange()).isEqualTo(new Interval(0, Double.POSITIVE_INFINITY));
    assertThat(stability.ofAllCommands().delayMargin()).isCloseTo(Math.PI / 8, within(1e-5));
    assertThat(stability.ofActuator(0).delayMargin())
        .isCloseTo(Math.acos(-1.0 / 3) / Math.sqrt(8), within(1e-5));
    assertThat(stability.ofActuator(1).delayMargin()).isInfinite();
    assertThat(stability.afterLoss(0).delayMargin()).isCloseTo(Math.PI / 2, within(1e-5));
  }

  /** At k·period = 1.5 it bears the gain 2/1.5, and a delay of 1/k. */
  @Test
  void aSampledIntegratorHasItsClosedForms() {
    Margins margins = of(INTEGRATOR.formatted(10, 5) + "computer: {period: 0.1}").ofAllCommands();

    assertThat(margins.gainRange().high()).isCloseTo(2 / 1.5, within(1e-5));
    assertThat(margins.delayMargin()).isCloseTo(1.0 / 15, within(1e-5));
  }

  @Test
  void aModeThatGrowsCountsThoughNoLawCanMoveIt() {
    Margins margins =
        of(INTEGRATOR.formatted(1, 1).replace("third: second", "third: 0.01*third"))
            .ofAllCommands();

    assertThat(margins).isEqualTo(new Margins(null, null));
  }

  @Test
  void aPointThatDoesNotDescribeTheFlightIsDoubted() {
    String plain = INTEGRATOR.formatted(1, 1);

    assertThat(of(plain).doubts()).isEmpty();
    assertThat(of(plain.replace("third: second", "third: 80")).doubts()).isEmpty();
    assertThat(of(plain.replace("[x],", "[x - 1],")).doubts())
        .singleElement()
        .asString()
        .contains("commands 1 to left");
    assertThat(of(plain.replace("left + right", "left + right + 2")).doubts())
        .singleElement()
        .asString()
        .contains("x changes by 2");
    assertThat(of(plain.replace("left + right", "left + right - 9*abs(x)")).doubts())
        .singleElement()
        .asString()
        .contains("a corner in x");
  }

  /** Unstable by itself, so both ends of its range of gains are finite. */
  private static String pendulum(double left, double right, double delay) {
    return """
        duration: 300
        model:
          states: [angle, rate]
          inputs: [left, right]
          outputs: {y: angle}
          dynamics: {angle: rate, rate: sin(angle) + left + right - 0.5*rate}
        initial-state: {angle: 0}
        disturbance: {rate: "1e-4*gust(1, 1)"}
        reference: {y: 0}
        computer: {period: 0.05, delay: %s}
        sensors: [{state: rate, lag: 0.03}]
        servos: [{actuator: left, lag: 0.1}, {actuator: right, frequency: 12, damping: 0.6}]
        controller:
          law: formulas
          funnels: [radius: 1e3]
          states: {sum: angle}
          commands: {left: -%s*(2*angle + rate + 0.3*sum), right: -%s*(angle + 0.5*rate)}
        """
        .formatted(delay, left, right);
  }

  @Test
  void aSimulationSettlesJustInsideEachMarginAndGrowsJustOutside() {
    LoopStability stability = of(pendulum(1, 1, 0.07));
    Margins all = stability.ofAllCommands();

    assertIsEdge(all.gainRange().high(), 1.02, gain -> pendulum(gain, gain, 0.07));
    assertIsEdge(all.gainRange().low(), 0.9, gain -> pendulum(gain, gain, 0.07));
    assertIsEdge(all.delayMargin(), 1.05, further -> pendulum(1, 1, 0.07 + further));
    assertIsEdge(stability.ofActuator(1).gainRange().high(), 1.02, gain -> pendulum(1, gain, 0.07));
    assertIsEdge(stability.afterLoss(1).gainRange().high(), 1.02, gain -> pendulum(gain, 0, 0.07));
    assertIsEdge(
        stability.afterLoss(1).delayMargin(), 1.05, further -> pendulum(1, 0, 0.07 + further));
  }

  private static void assertIsEdge(double edge, double outwards, DoubleFunction<String> job) {
    assertThat(finalSize(job.apply(edge / outwards))).isLessThan(1e-5);
    assertThat(finalSize(job.apply(edge * outwards))).isGreaterThan(1e-3);
  }

  private static double finalSize(String yaml) {
    double[] state =
        Kernel.scalar(JobReader.parse(yaml).loop())
            .simulate(List.of(new Scenario(0, new double[0], 1)).iterator())
            .next()
            .finalState();
    return Math.hypot(state[0], state[1]);
  }

  @Test
  void theAdviceKeepsTheIncrementalGainInsideTheRange() {
    GainAdvice advice =
        new GainAdvice(new Law.OfFunnels(Weight.Rule.PSEUDOINVERSE, 2, 4), new Interval(0, 15));

    assertThat(advice.gainLimit()).isEqualTo(3);
    assertThat(advice.weightScale()).isCloseTo(2 * 15.0 / 28, within(1e-12));
    assertThat(advice.warning().orElseThrow()).contains("gain-limit to 3", "weight-scale to 1.07");
    assertThat(new GainAdvice(advice.law(), new Interval(0, 28)).warning()).isEmpty();
  }
}
