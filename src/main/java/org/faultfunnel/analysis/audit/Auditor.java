package org.faultfunnel.analysis.audit;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.faultfunnel.analysis.ChosenRun;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.ResultSchema;

/**
 * Simulates a few stored runs again, with the simulator that shares no equations with the kernel.
 */
public final class Auditor {
  private static final int RANDOM_RUNS = 4;
  private static final int MOST_NEAR_THRESHOLDS = 6;

  /** A smaller campaign gets half of those, since the audit would otherwise be most of its wait. */
  private static final long RUNS_FOR_ALL = 10_000;

  private Auditor() {}

  /** Reads the worst runs in their given order, then those near a threshold, and a few more. */
  public static List<ChosenRun> choose(
      StoredRuns runs, Map<Long, String> worst, List<Verdict> verdicts) throws IOException {
    Map<Long, String> reasons = new LinkedHashMap<>(worst);
    int divisor = runs.count() < RUNS_FOR_ALL ? 2 : 1;
    int each = Math.max(1, MOST_NEAR_THRESHOLDS / divisor / Math.max(1, verdicts.size()));
    for (Verdict verdict : verdicts) {
      String why = "Near the threshold of: " + verdict.requirement().name();
      verdict.nearestRuns().stream().limit(each).forEach(run -> reasons.putIfAbsent(run, why));
    }
    new Random(runs.job().sampling().seed())
        .longs(RANDOM_RUNS / divisor, 0, runs.count())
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
    ReadColumns read = new ReadColumns(loop, schema, runs.job().requirements());
    List<Comparison.Result> results =
        runs.distribute(
            candidates, (kernel, run) -> new Comparison(loop, schema, read, run).result());
    return new Audit(
        results.stream().map(Comparison.Result::entry).toList(),
        read.names().stream()
            .filter(name -> results.stream().noneMatch(each -> each.compared().contains(name)))
            .toList());
  }
}
