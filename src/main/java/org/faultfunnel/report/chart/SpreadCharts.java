package org.faultfunnel.report.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.faultfunnel.analysis.distribution.ResultDistributions;
import org.faultfunnel.analysis.distribution.ResultDistributions.Spread;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.flight.Servo;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.report.chart.Plot.Point;
import org.faultfunnel.report.words.Titles;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.text.Figures;

/** Histograms of the results, with a logarithmic probability axis that shows their tails. */
final class SpreadCharts {
  /** What a column means, and the limits to mark on its axis. */
  private record Meaning(String words, String limit, List<Double> limits) {
    Meaning(String words) {
      this(words, "", List.of());
    }
  }

  /** Over more decades than this, a log axis would have next to no ticks. */
  private static final double DEEPEST_TAIL = 1e-8;

  private SpreadCharts() {}

  /** Held runs and the others get a chart each, since their scales differ. */
  static String html(Charts charts, Job job, ResultDistributions distributions) {
    Map<String, Meaning> meanings = meanings(job.loop());
    Titles titles = new Titles(job);
    Map<String, List<Spread>> columns =
        distributions.spreads().stream()
            .filter(spread -> spread.shares().stream().anyMatch(share -> share > 0))
            .collect(
                Collectors.groupingBy(Spread::column, LinkedHashMap::new, Collectors.toList()));
    List<String> pairs = new ArrayList<>();
    List<String> singles = new ArrayList<>();
    columns.forEach(
        (column, spreads) -> {
          Meaning meaning = meanings.getOrDefault(column, new Meaning(column));
          for (Spread spread : spreads) {
            (spreads.size() == 2 ? pairs : singles)
                .add(figure(charts, spread, titles.column(column), meaning));
          }
        });
    pairs.addAll(singles);
    return Charts.group(pairs);
  }

  private static Map<String, Meaning> meanings(Loop loop) {
    Map<String, Meaning> meanings = new LinkedHashMap<>();
    String reached = "When an error first reaches its funnel, in seconds";
    meanings.put(ResultColumns.VIOLATION_TIME, new Meaning(reached));
    for (int level = 0; level < loop.controller().relativeDegree(); level++) {
      String funnel = level == 0 ? "the tracking funnel" : "inner funnel " + level;
      Meaning margin = new Meaning("Smallest margin to " + funnel, "funnel boundary", List.of(0.0));
      meanings.put(ResultColumns.margin(level), margin);
      meanings.put(ResultColumns.gain(level), new Meaning("Largest gain of funnel " + level));
    }
    for (int i = 0; i < loop.plant().inputs().size(); i++) {
      String input = loop.plant().inputs().get(i);
      Stops stops = loop.stops().get(i);
      List<Double> sizes =
          DoubleStream.of(stops.low(), stops.high())
              .filter(Double::isFinite)
              .map(Math::abs)
              .distinct()
              .boxed()
              .toList();
      Meaning delivered = new Meaning("Largest input that " + input + " delivers", "stop", sizes);
      Meaning commanded = new Meaning("Largest command to " + input, "stop", sizes);
      meanings.put(ResultColumns.inputPeak(input), delivered);
      meanings.put(ResultColumns.commandPeak(input), commanded);
    }
    List<String> own = ResultColumns.ofServosAndMonitors(loop);
    for (ResultColumn column : ResultSchema.of(loop).columns()) {
      if (own.contains(column.name())) {
        meanings.put(column.name(), new Meaning(StringUtils.capitalize(column.meaning())));
      }
    }
    List<String> rates = ResultSchema.of(loop).namesOf(ColumnFamily.RATE_PEAK);
    for (int i = 0; i < rates.size(); i++) {
      meanings.put(rates.get(i), rate(loop, loop.flight().servos().get(i)));
    }
    return meanings;
  }

  private static Meaning rate(Loop loop, Servo servo) {
    String words = "Largest speed of the servo of " + loop.plant().inputs().get(servo.input());
    Expression limit = servo.rateLimit();
    if (limit == null) {
      return new Meaning(words);
    }
    String name = limit.names().isEmpty() ? "rate limit" : "nominal rate limit";
    return new Meaning(words, name, List.of(limit.evaluate(loop::nominal)));
  }

  private static String figure(Charts charts, Spread spread, String title, Meaning meaning) {
    List<Double> limits =
        meaning.limits().stream().filter(limit -> limit > 0 || !spread.logarithmic()).toList();
    DoubleSummaryStatistics range =
        Stream.concat(spread.edges().stream(), limits.stream())
            .mapToDouble(value -> value)
            .filter(Double::isFinite)
            .summaryStatistics();
    DoubleSummaryStatistics shares =
        spread.shares().stream()
            .mapToDouble(share -> share)
            .filter(share -> share > 0)
            .summaryStatistics();
    Axis values =
        spread.logarithmic()
            ? Axis.logarithmic(title, range.getMin(), range.getMax())
            : Axis.linear(title, range.getMin(), range.getMax());
    // The rarest bin must still stand above the axis.
    double floor = Math.max(shares.getMin() / 2, shares.getMax() * DEEPEST_TAIL);
    Axis probability = Axis.logarithmic("probability per bin", floor, Math.min(1, shares.getMax()));
    String runs = spread.held() ? "held runs" : "runs not held";
    Plot plot = new Plot(title + ", " + runs, values, probability);
    plot.area(runs, spread.held() ? LineStyle.BLUE : LineStyle.VERMILION, outline(spread));
    limits.forEach(limit -> plot.vertical(meaning.limit(), LineStyle.DASHED_BLACK, limit));
    return charts.add(plot, meaning.words() + "; " + Figures.runs(spread.runs()) + ".");
  }

  private static List<Point> outline(Spread spread) {
    List<Double> edges = spread.edges();
    List<Point> points = new ArrayList<>(List.of(new Point(edges.get(0), 0)));
    for (int bin = 0; bin < spread.shares().size(); bin++) {
      points.add(new Point(edges.get(bin), spread.shares().get(bin)));
      points.add(new Point(edges.get(bin + 1), spread.shares().get(bin)));
    }
    points.add(new Point(edges.get(edges.size() - 1), 0));
    return points;
  }
}
