package org.faultfunnel.report.chart;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.faultfunnel.analysis.effect.Effects;
import org.faultfunnel.analysis.effect.Effects.Bin;
import org.faultfunnel.analysis.effect.Effects.Curve;
import org.faultfunnel.analysis.effect.Effects.Effect;
import org.faultfunnel.analysis.effect.Effects.Ranking;
import org.faultfunnel.report.chart.Plot.Point;
import org.faultfunnel.report.words.Titles;
import org.faultfunnel.statistics.Estimate;

/** What faults and drawn values do: the matrix, the rankings and the curves. */
final class EffectCharts {
  private static final String BOUNDS = "95 % bounds";

  private EffectCharts() {}

  static String html(Charts charts, Titles titles, Effects effects) {
    List<String> matrix = FaultMatrix.figures(charts, effects);
    List<String> rankings =
        effects.rankings().stream().flatMap(ranking -> ranking(charts, titles, ranking)).toList();
    List<String> curves =
        effects.curves().stream().flatMap(curve -> curve(charts, titles, curve)).toList();
    return Charts.group(matrix) + Charts.group(rankings) + Charts.group(curves);
  }

  private static Stream<String> ranking(Charts charts, Titles titles, Ranking ranking) {
    List<Effect> effects =
        ranking.effects().stream()
            .filter(each -> Double.isFinite(each.difference().value()))
            // By name, since an order by size would pass for one of importance.
            .sorted(Comparator.comparing(Effect::name))
            .toList();
    if (effects.isEmpty()) {
      return Stream.empty();
    }
    boolean violation = ranking.target().equals("violation");
    DoubleSummaryStatistics range = range(effects.stream().map(Effect::difference));
    List<String> names =
        effects.stream()
            .map(each -> each.isFault() ? each.name() : titles.column(each.name()))
            .toList();
    int labels = Axis.labelWidth(names);
    Axis rows = Axis.names("fault or drawn value", names, 0);
    String title =
        "Effects on "
            + (violation
                ? "the violation probability"
                : "the " + StringUtils.uncapitalize(titles.column(ranking.target())));
    String quantity = violation ? "change in probability" : "change in the mean";
    Plot plot = new Plot(title, Axis.linear(quantity, range.getMin(), range.getMax()), rows);
    plot.resize(violation ? Plot.WIDE : Plot.NARROW, 82 + 16 * Math.max(7, effects.size()));
    plot.set("grid", Map.of("left", labels + 28, "right", 16, "top", 44, "bottom", 38));
    plot.set("yAxis", rows.downwards(labels + 14));
    for (int row = 0; row < effects.size(); row++) {
      Effect effect = effects.get(row);
      Estimate change = effect.difference();
      List<Point> centre = List.of(new Point(change.value(), row));
      if (effect.isFault()) {
        plot.dots("fault", LineStyle.VERMILION, "circle", centre);
      } else {
        plot.dots("drawn value", LineStyle.BLUE, "diamond", centre);
      }
      plot.segment(BOUNDS, LineStyle.BLACK, change.lower(), row, change.upper(), row);
    }
    String contrast =
        " with a fault less those without it; for a drawn value, its upper half less its lower half. It misses what values do together.";
    return Stream.of(charts.add(plot, (violation ? "Runs" : "Held runs") + contrast));
  }

  private static Stream<String> curve(Charts charts, Titles titles, Curve curve) {
    List<Bin> bins =
        curve.bins().stream().filter(bin -> Double.isFinite(bin.probability().value())).toList();
    if (bins.isEmpty()) {
      return Stream.empty();
    }
    double highest = range(bins.stream().map(Bin::probability)).getMax();
    Axis values =
        Axis.linear(
            titles.column(curve.column()), bins.get(0).from(), bins.get(bins.size() - 1).to());
    Axis probability = Axis.linear("violation probability", 0, highest);
    Plot plot =
        new Plot("Violations against " + titles.column(curve.column()), values, probability);
    List<Point> centres =
        bins.stream().map(bin -> new Point(middle(bin), bin.probability().value())).toList();
    plot.dots("estimate", LineStyle.BLUE, "circle", centres);
    for (Bin bin : bins) {
      Estimate estimate = bin.probability();
      double middle = middle(bin);
      plot.segment("bin", LineStyle.BLUE, bin.from(), estimate.value(), bin.to(), estimate.value());
      plot.segment(BOUNDS, LineStyle.BLACK, middle, estimate.lower(), middle, estimate.upper());
    }
    return Stream.of(charts.add(plot, "Among the runs that have this value."));
  }

  private static double middle(Bin bin) {
    return bin.from() / 2 + bin.to() / 2;
  }

  /** Of the estimates, their bounds and zero. */
  private static DoubleSummaryStatistics range(Stream<Estimate> estimates) {
    return estimates
        .flatMapToDouble(each -> DoubleStream.of(0, each.value(), each.lower(), each.upper()))
        .filter(Double::isFinite)
        .summaryStatistics();
  }
}
