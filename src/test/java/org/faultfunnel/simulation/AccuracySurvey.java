package org.faultfunnel.simulation;

import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.solver.SolverSettings;

/**
 * Counts misses of the accuracy contract that are too rare for the reference cases, against the
 * same kernel at tighter tolerances. Not a test: docs/accuracy.md says how to run it.
 */
public final class AccuracySurvey {
  private static final long RUNS = Long.getLong("runs", 200_000);
  private static final double TIGHTENING = 0.01;

  /** The kernel's settings were chosen on seeds 1 and 2. */
  private static final long SEED = 3;

  private AccuracySurvey() {}

  /** The arguments are {@code accuracy}, and then the names of reference cases. */
  public static void main(String[] arguments) {
    List<String> names =
        arguments.length > 1
            ? List.of(arguments).subList(1, arguments.length)
            : List.of("b737-faults", "b737-uncertain", "admire");
    names.forEach(AccuracySurvey::survey);
  }

  private static void survey(String job) {
    Loop loop = ReferenceCase.named(job).job().loop();
    SolverSettings usual = SolverSettings.ofWidth(Backend.preferredWidth());
    Iterator<RunResult> results = new Kernel(loop, usual).simulate(draws(loop));
    Iterator<RunResult> tighter =
        new Kernel(
                loop, new SolverSettings(usual.width(), usual.form(), TIGHTENING, usual.budget()))
            .simulate(draws(loop));
    long misses = 0;
    while (results.hasNext()) {
      RunResult expected = tighter.next();
      RunResult actual = results.next();
      double share = ReferenceCase.worstShare(loop, expected, actual);
      if (share > 1) {
        misses++;
        System.out.printf(
            Locale.ROOT,
            "  %s, %.1f tolerances, %s%n",
            expected.outcome().key(),
            share,
            AccuracyContract.misses(ResultSchema.of(loop), expected, actual).get(0));
      }
    }
    System.out.printf("%s: %d of %d runs miss the contract%n", job, misses, RUNS);
  }

  private static Iterator<Scenario> draws(Loop loop) {
    return LongStream.range(0, RUNS).mapToObj(new Sampler(loop, SEED)::draw).iterator();
  }
}
