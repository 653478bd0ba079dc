package org.faultfunnel.analysis.audit;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.faultfunnel.analysis.ChosenRun;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;

/**
 * Simulates a few stored runs again, with the simulator that shares no equations with the kernel.
 */
public final class Auditor {
  private static final int RANDOM_RUNS = 4;
  private static final int MOST_NEAR_THRESHOLDS = 6;

  /** A second or two for a small model. Violated runs are stiff, and the reference is explicit. */
  private static final int EVALUATIONS = 1_000_000;

  private Auditor() {}

  /** Reads the worst runs in their given order, then those near a threshold, and a few more. */
  public static List<ChosenRun> choose(
      StoredRuns runs, Map<Long, String> worst, List<Verdict> verdicts) throws IOException {
    Map<Long, String> reasons = new LinkedHashMap<>(worst);
    int each = Math.max(1, MOST_NEAR_THRESHOLDS / Math.max(1, verdicts.size()));
    for (Verdict verdict : verdicts) {
      verdict.nearestRuns().stream()
          .limit(each)
          .forEach(
              run ->
                  reasons.putIfAbsent(
                      run, "Near the threshold of: " + verdict.requirement().name()));
    }
    new Random(runs.job().sampling().seed())
        .longs(RANDOM_RUNS, 0, runs.count())
        .forEach(run -> reasons.putIfAbsent(run, "Chosen at random"));
    return runs.read(reasons.keySet()).stream()
        .map(
            stored ->
                new ChosenRun(stored, Objects.requireNonNull(reasons.get(stored.scenario().run()))))
        .toList();
  }

  public static Audit audit(StoredRuns runs, List<ChosenRun> candidates) {
    Loop loop = runs.job().loop();
    ResultSchema schema = runs.schema();
    return new Audit(
        List.copyOf(
            runs.distribute(candidates, (kernel, candidate) -> compare(loop, schema, candidate))));
  }

  private static Audit.Entry compare(Loop loop, ResultSchema schema, ChosenRun candidate) {
    RunResult stored = candidate.stored();
    if (stored.reason() != null) {
      return withoutValues(candidate, Audit.Status.UNCHECKED, "The run " + stored.reason());
    }
    RunResult reference = new ReferenceSimulator(loop, EVALUATIONS).simulate(stored.scenario());
    if (reference.reason() != null) {
      return withoutValues(candidate, Audit.Status.UNCHECKED, reference.reason());
    }
    Audit.Status status =
        AccuracyContract.misses(schema, reference, stored).isEmpty()
            ? Audit.Status.AGREES
            : Audit.Status.DISAGREES;
    Optional<AccuracyContract.Difference> largest =
        AccuracyContract.differences(schema, reference, stored).stream()
            .max(Comparator.comparingDouble(AccuracyContract.Difference::share));
    if (largest.isEmpty()) {
      return withoutValues(
          candidate,
          status,
          "Stored as %s, and %s by the reference%s"
              .formatted(
                  stored.outcome().key(),
                  reference.outcome().key(),
                  status == Audit.Status.AGREES ? ", in a borderline run" : ""));
    }
    AccuracyContract.Difference difference = largest.get();
    return new Audit.Entry(
        stored.scenario().run(),
        candidate.why(),
        difference.column(),
        difference.actual(),
        difference.expected(),
        difference.share(),
        status,
        "");
  }

  private static Audit.Entry withoutValues(
      ChosenRun candidate, Audit.Status status, String remark) {
    return new Audit.Entry(
        candidate.stored().scenario().run(),
        candidate.why(),
        ResultColumns.OUTCOME,
        Double.NaN,
        Double.NaN,
        Double.NaN,
        status,
        remark);
  }
}
