package org.faultfunnel.analysis.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.analysis.RunsInMemory;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.junit.jupiter.api.Test;

class BandSurveyTest {
  /** The state z is rate·t, so its quantiles at any time are those of the uniform rate. */
  private static final Job RAMP =
      JobReader.parse(
          """
      model: {states: [x, z], inputs: [motor], outputs: [y], A: [[0, 0], [0, 0]], B: [[1], [0]], C: [[1, 0]]}
      duration: 2
      parameters: {rate: {uniform: [0, 1]}}
      reference: {y: 0}
      disturbance: {z: rate}
      controller: {funnels: [radius: 0.3]}
      monitors: {ramp: z}
      sampling: {runs: 1000}
      """);

  private static final RunsInMemory RUNS = RunsInMemory.simulate(RAMP);

  @Test
  void theBandsAreTheQuantilesAndTheExtremesAreThoseOfAllRuns() {
    Bands bands = BandSurvey.of(new SharedPasses(RUNS)).get();

    Bands.Section atOneSecond = bands.monitors().get(0).sections().get(Bands.SLICES / 2);
    // Three standard errors of a median of 200.
    double tolerance = 3 * 0.5 / Math.sqrt(200);
    assertThat(bands.sampled()).isEqualTo(200);
    assertThat(
            new double[] {
              atOneSecond.q05(),
              atOneSecond.q25(),
              atOneSecond.median(),
              atOneSecond.q75(),
              atOneSecond.q95()
            })
        .containsExactly(new double[] {0.05, 0.25, 0.5, 0.75, 0.95}, within(tolerance));
    double fastest =
        RUNS.results().stream().mapToDouble(run -> run.scenario().values()[0]).max().orElseThrow();
    assertThat(bands.monitors().get(0).sections().get(Bands.SLICES).greatest())
        .isCloseTo(2 * fastest, within(1e-6));
    assertThat(bands.radii().get(0).sections().get(0).median()).isCloseTo(0.3, within(1e-12));
  }

  /** The weight 3·rate² turns the median into ∛½. */
  @Test
  void runsCountByTheirWeights() {
    List<RunResult> weighted = new ArrayList<>();
    Kernel.scalar(RAMP.loop())
        .simulate(
            RUNS.results().stream()
                .map(RunResult::scenario)
                .map(
                    each ->
                        new Scenario(each.run(), each.values(), 3 * Math.pow(each.values()[0], 2)))
                .iterator())
        .forEachRemaining(weighted::add);

    Bands bands =
        BandSurvey.of(new SharedPasses(new RunsInMemory(RAMP, weighted, RUNS.estimator()))).get();

    assertThat(bands.monitors().get(0).sections().get(Bands.SLICES / 2).median())
        .isCloseTo(Math.cbrt(0.5), within(0.06));
  }
}
