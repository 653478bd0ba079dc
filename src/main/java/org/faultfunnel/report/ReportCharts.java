package org.faultfunnel.report;

import java.util.List;
import org.faultfunnel.campaign.Findings;
import org.faultfunnel.campaign.Results;
import org.faultfunnel.model.Loop;

/**
 * A report's charts, as HTML that is already escaped. What is not drawn is empty.
 *
 * @param runs the plots of the first few worst runs
 */
public record ReportCharts(
    String spreads, String effects, List<String> runs, String convergence, String scripts) {
  static final ReportCharts NONE = new ReportCharts("", "", List.of(), "", "");

  static ReportCharts of(Results results, int plottedRuns) {
    Charts charts = new Charts();
    Loop loop = results.job().loop();
    Findings findings = results.findings();
    List<String> runs =
        findings.annotatedRuns().stream()
            .limit(plottedRuns)
            .map(
                annotated ->
                    RunPlots.html(
                        charts,
                        loop,
                        annotated,
                        SignalPlot.ofMonitors(loop, annotated.history().result())))
            .toList();
    if (results.summary().runs() == 1) {
      return new ReportCharts("", "", runs, "", charts.scripts());
    }
    String convergence = ConvergenceChart.html(charts, findings.distributions());
    String effects = EffectCharts.html(charts, findings.effects());
    String spreads = SpreadCharts.html(charts, loop, findings.distributions());
    return new ReportCharts(spreads, effects, runs, convergence, charts.scripts());
  }
}
