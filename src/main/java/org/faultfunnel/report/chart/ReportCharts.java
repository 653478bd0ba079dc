package org.faultfunnel.report.chart;

import java.util.List;
import org.faultfunnel.campaign.results.Findings;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.report.words.Titles;

/**
 * A report's charts, as HTML that is already escaped. What is not drawn is empty.
 *
 * @param errorBands for the first page
 * @param runs the plots of the first few worst runs
 */
public record ReportCharts(
    String errorBands,
    String signalBands,
    String spreads,
    String effects,
    List<String> runs,
    String convergence,
    String scripts) {
  public static final ReportCharts NONE = new ReportCharts("", "", "", "", List.of(), "", "");

  /** The charts come in the order of their claim to the page's room. */
  public static ReportCharts of(Results results, int plottedRuns) {
    Charts charts = new Charts();
    Job job = results.job();
    Findings findings = results.findings();
    BandCharts bands = new BandCharts(charts, results);
    String errorBands = bands.errors();
    List<String> runs =
        findings.annotatedRuns().stream()
            .limit(plottedRuns)
            .map(annotated -> RunPlots.html(charts, job, annotated))
            .toList();
    if (results.summary().runs() == 1) {
      return new ReportCharts("", "", "", "", runs, "", charts.scripts());
    }
    String signalBands = bands.inputsAndMonitors();
    String convergence = ConvergenceChart.html(charts, findings.distributions());
    String effects = EffectCharts.html(charts, new Titles(job), findings.effects());
    String spreads = SpreadCharts.html(charts, job, findings.distributions());
    return new ReportCharts(
        errorBands, signalBands, spreads, effects, runs, convergence, charts.scripts());
  }
}
