package org.faultfunnel.report.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.band.Bands;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.report.words.LoopDescription;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.report.words.Titles;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.text.Figures;

/**
 * The whole campaign over time: errors inside their funnels, inputs within their stops, and
 * monitors.
 */
final class BandCharts {
  private final Charts charts;
  private final Job job;
  private final Loop loop;
  private final Titles titles;
  private final Bands bands;
  private final Summary summary;

  BandCharts(Charts charts, Results results) {
    this.charts = charts;
    job = results.job();
    bands = results.findings().bands();
    summary = results.summary();
    loop = job.loop();
    titles = new Titles(job);
  }

  String errors() {
    return Charts.group(IntStream.range(0, bands.errors().size()).mapToObj(this::error).toList());
  }

  String inputsAndMonitors() {
    return Charts.group(
        Stream.concat(
                IntStream.range(0, bands.inputs().size()).mapToObj(this::input),
                IntStream.range(0, bands.monitors().size()).mapToObj(this::monitor))
            .toList());
  }

  private String error(int group) {
    Controller.Place place = new Controller.Place(loop.controller().groups().get(group), 0);
    Bands.Band error = bands.errors().get(group);
    Bands.Band radius = bands.radii().get(group);
    FunnelScale scale = FunnelScale.of(curve(radius, Bands.Section::greatest));
    double widest = scale.widest();
    double largest = finite(error, Bands.Section::greatest).max().orElse(0);
    double narrowest = finite(radius, Bands.Section::median).min().orElse(0);
    String title = "size of the error" + titles.commonUnit(place.group().outputNames(loop.plant()));
    // On a linear axis, the end of a funnel that narrows much could not be seen.
    Axis axis =
        narrowest > 0 && widest > 10 * narrowest
            ? Axis.logarithmic(title, narrowest / 3, widest)
            : Axis.linear(title, 0, scale.top(largest, 1.3));
    Plot plot =
        plot(
            "The tracking error" + LoopDescription.ofGroup(loop, place) + " inside its funnel",
            axis,
            error);
    plot.line("funnel", LineStyle.DASHED_BLACK, curve(radius, Bands.Section::median));
    if (bands.errors().size() == 1) {
      plot.resize(Plot.WIDE, 250);
    }
    boolean varies = radius.sections().stream().anyMatch(each -> each.q95() > 1.02 * each.q05());
    return charts.add(
        plot,
        "From a sample of "
            + Figures.runs(bands.sampled())
            + " and the campaign's worst. The least margin of all runs is "
            + worst(ColumnFamily.MARGIN, 0)
            + "."
            + (varies ? " The funnel differs from run to run, and its median is drawn." : "")
            + cutOff(axis, error)
            + (loop.observeAfterFault() > 0
                ? " The bands end at the duration; runs with late faults go on beyond it."
                : ""));
  }

  private String input(int input) {
    String name = loop.plant().inputs().get(input);
    Stops stops = loop.stops().get(input);
    return signal(
        "Input " + name,
        name,
        bands.inputs().get(input),
        "stop",
        DoubleStream.of(stops.low(), stops.high()).filter(Double::isFinite).toArray(),
        "As delivered. The peak of all runs is "
            + worst(ColumnFamily.INPUT_PEAK, input)
            + titles.unit(name)
            + ".");
  }

  private String monitor(int monitor) {
    String name = loop.flight().monitorNames().get(monitor);
    MonitorLimits limits = MonitorLimits.of(job, monitor);
    return signal(
        "Monitor " + name,
        name,
        bands.monitors().get(monitor),
        "limit",
        limits.levels().stream().mapToDouble(Double::doubleValue).toArray(),
        "All runs range from %s to %s. "
                .formatted(
                    worst(ColumnFamily.MONITOR_MIN, monitor),
                    worst(ColumnFamily.MONITOR_MAX, monitor) + titles.unit(name))
            + (limits.conditions().isEmpty()
                ? "No requirement names it."
                : Table.shortened("Required: " + String.join("; ", limits.conditions()), 300)
                    + "."));
  }

  /** The axis shows the limits, and the extremes as far as they leave the bands visible. */
  private String signal(
      String title, String name, Bands.Band band, String limit, double[] limits, String caption) {
    DoubleSummaryStatistics core =
        Stream.of(
                finite(band, Bands.Section::q05),
                finite(band, Bands.Section::q95),
                Arrays.stream(limits))
            .flatMapToDouble(values -> values)
            .summaryStatistics();
    if (finite(band, Bands.Section::median).findAny().isEmpty()) {
      return "";
    }
    double span = core.getMax() - core.getMin();
    double reach = span == 0 ? Double.POSITIVE_INFINITY : span * (limits.length == 2 ? 0.25 : 2);
    double low =
        Math.max(
            core.getMin() - reach,
            finite(band, Bands.Section::least).reduce(core.getMin(), Math::min));
    double high =
        Math.min(
            core.getMax() + reach,
            finite(band, Bands.Section::greatest).reduce(core.getMax(), Math::max));
    Axis axis = Axis.linear(titles.signal(name), low - 0.01 * span, high + 0.01 * span);
    Plot plot = plot(title, axis, band);
    Arrays.stream(limits).forEach(level -> plot.horizontal(limit, LineStyle.DASHED_BLACK, level));
    return charts.add(plot, caption + cutOff(axis, band));
  }

  private Plot plot(String title, Axis axis, Bands.Band band) {
    Plot plot = new Plot(title, Axis.linear("time (s)", 0, loop.duration()), axis);
    plot.band("90 %", "#c6e2f3", curve(band, Bands.Section::q05), curve(band, Bands.Section::q95));
    plot.band("50 %", "#7dbde3", curve(band, Bands.Section::q25), curve(band, Bands.Section::q75));
    plot.line("median", LineStyle.BLUE, curve(band, Bands.Section::median));
    plot.line("extremes", LineStyle.VERMILION, curve(band, Bands.Section::greatest));
    plot.line("extremes", LineStyle.VERMILION, curve(band, Bands.Section::least));
    return plot;
  }

  /** From the stored results, since a curve may step over a brief peak. */
  private String worst(ColumnFamily family, int member) {
    return Figures.number(
        summary
            .metric(ResultSchema.of(loop).namesOf(family).get(member), Summary.Population.ALL)
            .worst());
  }

  private static String cutOff(Axis axis, Bands.Band band) {
    boolean leaves =
        finite(band, Bands.Section::least).anyMatch(value -> value < axis.low())
            || finite(band, Bands.Section::greatest).anyMatch(value -> value > axis.high());
    return leaves ? " The extremes leave the chart." : "";
  }

  private List<Plot.Point> curve(Bands.Band band, ToDoubleFunction<Bands.Section> part) {
    return IntStream.rangeClosed(0, Bands.SLICES)
        .mapToObj(
            i ->
                new Plot.Point(
                    loop.duration() * i / Bands.SLICES, part.applyAsDouble(band.sections().get(i))))
        .toList();
  }

  private static DoubleStream finite(Bands.Band band, ToDoubleFunction<Bands.Section> part) {
    return band.sections().stream().mapToDouble(part).filter(Double::isFinite);
  }
}
