package org.faultfunnel.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.faultfunnel.analysis.distribution.ResultDistributions;
import org.faultfunnel.analysis.distribution.ResultDistributions.Stage;
import org.faultfunnel.report.chart.Plot.Point;
import org.faultfunnel.statistics.Estimate;

/** How the violation probability settles as runs are added. */
final class ConvergenceChart {
  private ConvergenceChart() {}

  static String html(Charts charts, ResultDistributions distributions) {
    List<Stage> stages = distributions.convergence();
    DoubleSummaryStatistics range =
        stages.stream()
            .map(Stage::violation)
            .flatMapToDouble(each -> DoubleStream.of(each.lower(), each.value(), each.upper()))
            .filter(value -> value > 0)
            .summaryStatistics();
    if (stages.size() < 2 || range.getCount() == 0) {
      return "";
    }
    long last = stages.get(stages.size() - 1).runs();
    Axis runs = Axis.logarithmic("runs", (double) stages.get(0).runs(), (double) last);
    Axis probability = Axis.logarithmic("violation probability", range.getMin(), range.getMax());
    Plot plot = new Plot("Violation probability against the number of runs", runs, probability);
    plot.resize(Plot.WIDE, 260);
    plot.line("estimate", LineStyle.BLUE, curve(stages, Estimate::value));
    plot.dots("estimate", LineStyle.BLUE, "circle", curve(stages, Estimate::value));
    plot.line("95 % bounds", LineStyle.DASHED_VERMILION, curve(stages, Estimate::upper));
    plot.line("95 % bounds", LineStyle.DASHED_VERMILION, curve(stages, Estimate::lower));
    String caption =
        "Each interval is two-sided, and holds for its own number of runs."
            + (stages.stream().anyMatch(stage -> stage.violation().value() == 0)
                ? " Until a run is violated the estimate is 0, and only the upper bound is drawn."
                : "");
    return Charts.group(List.of(charts.add(plot, caption)));
  }

  private static List<Point> curve(List<Stage> stages, ToDoubleFunction<Estimate> part) {
    return stages.stream()
        .map(stage -> new Point((double) stage.runs(), part.applyAsDouble(stage.violation())))
        .filter(point -> point.y() > 0)
        .toList();
  }
}
