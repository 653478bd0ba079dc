package org.faultfunnel.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.Chunks;
import org.faultfunnel.campaign.study.CaseResult;
import org.faultfunnel.campaign.study.StudyResults;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.report.chart.Axis;
import org.faultfunnel.report.chart.Charts;
import org.faultfunnel.report.chart.LineStyle;
import org.faultfunnel.report.chart.Plot;
import org.faultfunnel.report.words.Table;

/** Each requirement's failure probability against each swept value, with its limit. */
final class SweepCharts {
  private static final List<LineStyle> STYLES =
      List.of(LineStyle.BLUE, LineStyle.DASHED_VERMILION, LineStyle.DOTTED_GREEN);
  private static final List<String> SYMBOLS = List.of("circle", "diamond", "triangle");

  /** A limit below this gets a logarithmic axis. */
  private static final double RARE = 1e-3;

  /** A case at its place on the horizontal axis. */
  private record Mark(double x, CaseResult.Judged judged) {}

  private SweepCharts() {}

  static String html(Charts charts, StudyResults results) {
    List<String> figures = new ArrayList<>();
    for (String requirement : StudyPage.shownRequirements(results)) {
      IntStream.range(0, results.study().swept().size())
          .forEach(place -> figures.addAll(figures(charts, results, requirement, place)));
    }
    return Charts.group(figures);
  }

  /** A curve for each design and each combination of the other swept values. */
  private static List<String> figures(
      Charts charts, StudyResults results, String requirement, int place) {
    Study study = results.study();
    List<String> values =
        study.cases().stream().map(each -> each.point().get(place)).distinct().toList();
    ToDoubleFunction<Study.Case> x =
        study.numbers(place).orElse(each -> values.indexOf(each.point().get(place)));
    DoubleSummaryStatistics range = study.cases().stream().mapToDouble(x).summaryStatistics();
    String path = study.swept().get(place);
    Axis axis =
        study.numbers(place).isPresent()
            ? Axis.linear(path, range.getMin(), range.getMax())
            : Axis.names(path, values, 0);

    Map<List<String>, List<Mark>> curves = new LinkedHashMap<>();
    for (CaseResult result : results.cases()) {
      List<String> key = new ArrayList<>(StudyPage.point(study, result.definition()));
      key.remove(place);
      if (key.isEmpty() || study.cases().stream().map(Study.Case::design).distinct().count() > 1) {
        key.add(0, result.definition().design());
      }
      result
          .find(requirement)
          .ifPresent(
              judged ->
                  curves
                      .computeIfAbsent(key, absent -> new ArrayList<>())
                      .add(new Mark(x.applyAsDouble(result.definition()), judged)));
    }
    List<Map.Entry<List<String>, List<Mark>>> all = List.copyOf(curves.entrySet());
    return Chunks.of(all, (all.size() + STYLES.size() - 1) / STYLES.size()).stream()
        .map(own -> figure(charts, requirement, axis, own))
        .toList();
  }

  private static String figure(
      Charts charts, String requirement, Axis x, List<Map.Entry<List<String>, List<Mark>>> curves) {
    List<CaseResult.Judged> judged =
        curves.stream().flatMap(curve -> curve.getValue().stream()).map(Mark::judged).toList();
    DoubleSummaryStatistics range =
        judged.stream()
            .flatMapToDouble(
                each ->
                    DoubleStream.of(
                        each.failure().lower(), each.failure().upper(), each.requirement().limit()))
            .filter(value -> value > 0)
            .summaryStatistics();
    String title =
        judged.stream().allMatch(each -> each.requirement().severity() != null)
            ? "failures per flight hour"
            : "failure probability";
    Axis y =
        judged.stream().anyMatch(each -> each.requirement().limit() < RARE)
            ? Axis.logarithmic(title, range.getMin(), range.getMax())
            : Axis.linear(title, 0, 1.02 * range.getMax());
    Plot plot = new Plot(requirement, x, y);
    plot.resize(Plot.WIDE, 240);
    for (int i = 0; i < curves.size(); i++) {
      String name = Table.shortened(String.join(", ", curves.get(i).getKey()), 60);
      List<Mark> marks =
          curves.get(i).getValue().stream().sorted(Comparator.comparingDouble(Mark::x)).toList();
      List<Plot.Point> estimates =
          marks.stream()
              .map(mark -> new Plot.Point(mark.x(), mark.judged().failure().value()))
              .toList();
      plot.dots(name, STYLES.get(i), SYMBOLS.get(i), estimates);
      plot.line(name, STYLES.get(i), estimates);
      for (Mark mark : marks) {
        plot.segment(
            name,
            STYLES.get(i),
            mark.x(),
            mark.judged().failure().lower(),
            mark.x(),
            mark.judged().failure().upper());
      }
    }
    judged.stream()
        .map(each -> each.requirement().limit())
        .distinct()
        .forEach(limit -> plot.horizontal("limit", LineStyle.DASHED_BLACK, limit));
    return charts.add(
        plot, "Each bar spans the bounds of a verdict. Nothing was simulated between the marks.");
  }
}
