package org.faultfunnel.analysis;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.statistics.Estimator;

/** The draws of b737-faults with results that follow a known rule, and no simulation. */
public final class MadeUpRuns {
  private static final Job JOB = ReferenceCase.named("b737-faults").job();
  private static final ScenarioLayout LAYOUT = new ScenarioLayout(JOB.loop());
  private static final ResultLayout RESULTS = new ResultLayout(JOB.loop());

  private MadeUpRuns() {}

  public static double value(Scenario scenario, String column) {
    return scenario.values()[LAYOUT.index(column)];
  }

  public static boolean has(Scenario scenario, String fault) {
    return !Double.isNaN(value(scenario, fault + "_time"));
  }

  public static RunsInMemory of(int runs, Predicate<Scenario> violates) {
    return of(runs, violates, scenario -> 1);
  }

  /**
   * The first input's peak is 3, plus 2 with rudder1_bias, plus the offset of rudder2_bias. The
   * second's is log-uniform over the run numbers from 0.001 to 1000; the others are constant.
   */
  public static RunsInMemory of(
      int runs, Predicate<Scenario> violates, ToDoubleFunction<Scenario> weight) {
    Sampler sampler = new Sampler(JOB.loop(), 7);
    List<RunResult> results =
        LongStream.range(0, runs)
            .mapToObj(sampler::draw)
            .map(drawn -> new Scenario(drawn.run(), drawn.values(), weight.applyAsDouble(drawn)))
            .map(scenario -> result(scenario, violates.test(scenario), runs))
            .toList();
    return new RunsInMemory(JOB, results, new Estimator.Plain(runs));
  }

  private static RunResult result(Scenario scenario, boolean violated, int runs) {
    double place = ((double) scenario.run() + 0.5) / runs;
    double first =
        3
            + (has(scenario, "rudder1_bias") ? 2 : 0)
            + (has(scenario, "rudder2_bias") ? value(scenario, "rudder2_bias_offset") : 0);
    double[] peaks = {violated ? 20 : first, Math.pow(10, 6 * place - 3), 1, 0};
    double[] margins = {violated ? -10 * place : 0.18 + 0.001 * place, 0.5};
    double[] gains = {2, 100};
    return new RunResult(
        RESULTS,
        scenario,
        Ending.ON_TIME,
        column ->
            switch (column.family()) {
              case MARGIN -> margins[column.index()];
              case VIOLATION_TIME -> violated ? 10 * place : Double.NaN;
              case GAIN -> gains[column.index()];
              case COMMAND_PEAK, INPUT_PEAK -> peaks[column.index()];
              case STEPS -> 1;
              default -> 0;
            });
  }
}
