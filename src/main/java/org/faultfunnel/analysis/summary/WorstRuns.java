package org.faultfunnel.analysis.summary;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.analysis.ChosenRun;
import org.faultfunnel.analysis.ScenarioDescription;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.Population;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.simulation.KernelCache;

/** The few runs that a report shows in full. */
public final class WorstRuns {
  private WorstRuns() {}

  /** Each run's number, with what singles it out. */
  public static Map<Long, String> of(Loop loop, Summary summary) {
    Map<Long, String> worst = new LinkedHashMap<>();
    String deepest =
        summary.runs(Outcome.VIOLATED) > 0 ? "Deepest violation" : "Smallest tracking margin";
    MetricRow margin = summary.metric(ResultColumns.margin(0), Population.ALL);
    add(worst, margin, summary.runs() == 1 ? "The only run" : deepest);
    MetricRow time = summary.metric(ResultColumns.VIOLATION_TIME, Population.ALL);
    add(worst, time, "Earliest violation of any funnel");
    String last = ResultColumns.margin(loop.controller().relativeDegree() - 1);
    add(
        worst,
        summary.metric(last, Population.HELD),
        loop.controller().relativeDegree() == 1
            ? "Smallest tracking margin of a held run"
            : "Smallest innermost margin of a held run");
    loop.plant().inputs().stream()
        .map(input -> summary.metric(ResultColumns.inputPeak(input), Population.HELD))
        .max(Comparator.comparingDouble(MetricRow::worst))
        .ifPresent(row -> add(worst, row, "Largest input of a held run"));
    return worst;
  }

  /** Simulates and describes those of the chosen runs that are among the worst. */
  public static List<AnnotatedRun> annotate(
      StoredRuns runs, List<ChosenRun> chosen, Set<Long> worst) {
    Kernel kernel = KernelCache.of(runs.job().loop(), runs.count());
    return chosen.stream()
        .filter(run -> worst.contains(run.stored().scenario().run()))
        .map(
            run ->
                ScenarioDescription.annotate(
                    runs.job(), run.why(), kernel.history(run.stored().scenario())))
        .toList();
  }

  private static void add(Map<Long, String> worst, MetricRow row, String why) {
    if (row.worstRun() != null) {
      worst.putIfAbsent(row.worstRun(), why);
    }
  }
}
