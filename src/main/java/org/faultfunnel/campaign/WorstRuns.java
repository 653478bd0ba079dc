package org.faultfunnel.campaign;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultfunnel.analysis.ChosenRun;
import org.faultfunnel.analysis.Narration;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.Story;
import org.faultfunnel.campaign.Summary.MetricRow;
import org.faultfunnel.campaign.Summary.Population;
import org.faultfunnel.kernel.Kernel;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Outcome;
import org.faultfunnel.model.ResultColumns;

/** The few runs that a report shows in full. */
final class WorstRuns {
  private WorstRuns() {}

  /** Each run's number, with what singles it out. */
  static Map<Long, String> of(Loop loop, Summary summary) {
    Map<Long, String> worst = new LinkedHashMap<>();
    String deepest =
        summary.runs(Outcome.VIOLATED) > 0 ? "Deepest violation" : "Smallest tracking margin";
    add(
        worst,
        summary.metric(ResultColumns.margin(0), Population.ALL),
        summary.runs() == 1 ? "The only run" : deepest);
    add(
        worst,
        summary.metric(ResultColumns.VIOLATION_TIME, Population.ALL),
        "Earliest violation of any funnel");
    int last = loop.controller().relativeDegree() - 1;
    add(
        worst,
        summary.metric(ResultColumns.margin(last), Population.HELD),
        "Smallest " + ResultColumns.margin(last) + " of a held run");
    loop.plant().inputs().stream()
        .map(input -> summary.metric(ResultColumns.inputPeak(input), Population.HELD))
        .max(Comparator.comparingDouble(MetricRow::worst))
        .ifPresent(row -> add(worst, row, "Largest input of a held run"));
    return worst;
  }

  /** Of those chosen runs that are among the worst. */
  static List<Story> stories(StoredRuns runs, List<ChosenRun> chosen, Set<Long> worst) {
    Loop loop = runs.job().loop();
    Kernel kernel = Kernels.of(loop, runs.count());
    return chosen.stream()
        .filter(run -> worst.contains(run.stored().scenario().run()))
        .map(run -> Narration.story(loop, run.why(), kernel.history(run.stored().scenario())))
        .toList();
  }

  private static void add(Map<Long, String> worst, MetricRow row, String why) {
    if (row.worstRun() != null) {
      worst.putIfAbsent(row.worstRun(), why);
    }
  }
}
