package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.SolverSettings;
import org.hipparchus.analysis.integration.SimpsonIntegrator;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;

/** An onset that is skipped must hold its right value. A state that sums them shows any miss. */
class OnsetsTest {
  private static final double DURATION = 10;

  /** More than one word of flags. */
  private static final int ONSETS = 60;

  @Test
  void risingAndFallingOnsetsSumToTheirClosedFormInEveryLane() {
    Loop loop =
        summing(
            IntStream.range(0, ONSETS)
                .mapToObj(i -> "erfc(%s*(t - shift - %s))".formatted(rate(i), centre(i)))
                .collect(Collectors.joining(" + ")));
    // Runs that follow each other in a lane, with onsets before the start and after the end.
    List<Scenario> scenarios = Runs.draw(loop, 10);

    List<RunResult> results = Runs.all(new Kernel(loop, SolverSettings.ofWidth(4)), scenarios);

    assertThat(results).hasSize(10);
    for (RunResult result : results) {
      double shift = result.scenario().values()[0];
      double exact =
          IntStream.range(0, ONSETS).mapToDouble(i -> integral(rate(i), shift + centre(i))).sum();
      assertThat(result.finalState()[1]).isCloseTo(exact, within(1e-2));
    }
    assertThat(results.stream().map(Runs::bits).toList())
        .isEqualTo(Runs.all(Kernel.scalar(loop), scenarios).stream().map(Runs::bits).toList());
  }

  @Test
  void anArgumentThatIsNotAffineInTimeIsComputedThroughout() {
    Loop loop = summing("erfc(8*cos(t) + shift)");

    RunResult result = Runs.one(Kernel.scalar(loop), Runs.scenario(1));

    double quadrature =
        new SimpsonIntegrator(1e-9, 1e-9, 8, 30)
            .integrate(1_000_000, t -> Erf.erfc(8 * Math.cos(t) + 1), 0, DURATION);
    assertThat(result.finalState()[1]).isCloseTo(quadrature, within(1e-3));
  }

  @Test
  void anOnsetOfRateZeroKeepsItsValue() {
    RunResult result = Runs.one(Kernel.scalar(summing("erfc(shift*t + 1)")), Runs.scenario(0));

    assertThat(result.finalState()[1]).isCloseTo(DURATION * Erf.erfc(1), within(1e-3));
  }

  private static double rate(int onset) {
    return (onset % 2 == 0 ? 1 : -1) * (5 + onset);
  }

  private static double centre(int onset) {
    return DURATION * onset / ONSETS;
  }

  /** Of erfc(rate·(t − centre)) over the run. */
  private static double integral(double rate, double centre) {
    return (antiderivative(rate * (DURATION - centre)) - antiderivative(-rate * centre)) / rate;
  }

  private static double antiderivative(double u) {
    return u * Erf.erfc(u) - Math.exp(-u * u) / Math.sqrt(Math.PI);
  }

  /** The state sum is the integral of the given expression, but for a leak too small to matter. */
  private static Loop summing(String expression) {
    return JobReader.parse(
            """
            model:
              {states: [x, sum], inputs: [drive], outputs: [y], A: [[-1, 0], [0, -1e-8]], B: [[1], [0]], C: [[1, 0]]}
            duration: %s
            parameters: {shift: {uniform: [-4, 4]}}
            reference: {y: sin(t)}
            disturbance: {sum: "%s"}
            controller: {funnels: [radius: 1]}
            """
                .formatted(DURATION, expression))
        .loop();
  }
}
