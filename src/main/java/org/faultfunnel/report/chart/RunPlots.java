package org.faultfunnel.report.chart;

import static org.faultfunnel.text.Figures.caption;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.report.chart.Plot.Point;
import org.faultfunnel.report.words.LoopDescription;
import org.faultfunnel.report.words.Titles;
import org.faultfunnel.result.History.Sample;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;

/**
 * One run over time: errors inside their funnels, commanded and delivered inputs, and a flight
 * loop's signals.
 */
public final class RunPlots {
  /** Slices of time, shared among a run's charts so that a large plant makes no large page. */
  private static final int SLICES_IN_REPORT = 1000;

  private static final int SLICES_IN_REPLAY = 6000;

  /** About one to a pixel. */
  private static final int MOST_SLICES = 300;

  private static final String SHADED = " Where shaded, a curve swings too fast to be drawn.";

  private static final String CUT_OFF = " The curve leaves the chart; its peak is %s.";

  private final Charts charts;
  private final Loop loop;
  private final Titles titles;
  private final AnnotatedRun annotated;
  private final RunResult result;
  private final List<Sample> samples;

  /** Of this run, in s, had it not been given up. */
  private final double duration;

  private final Axis time;
  private final int slices;

  private RunPlots(
      Charts charts, Job job, AnnotatedRun annotated, List<SignalPlot> signals, int allSlices) {
    this.charts = charts;
    loop = job.loop();
    titles = new Titles(job);
    this.annotated = annotated;
    result = annotated.history().result();
    samples = annotated.history().samples();
    duration = loop.end(new ScenarioLayout(loop).lastFaultTime(result.scenario().values()));
    time = Axis.linear("time (s)", 0, duration);
    int count = loop.controller().places().size() + loop.plant().inputs().size() + signals.size();
    slices = Math.max(25, Math.min(MOST_SLICES, allSlices / count));
  }

  /** For a report. The further signals follow the funnels and the inputs. */
  static String html(Charts charts, Job job, AnnotatedRun annotated, List<SignalPlot> signals) {
    return html(charts, job, annotated, signals, SLICES_IN_REPORT);
  }

  /** For a page of its own: with all signals, and finer. */
  public static String inFull(Charts charts, Job job, AnnotatedRun annotated) {
    List<SignalPlot> signals = SignalPlot.all(job.loop(), annotated.history().result());
    return html(charts, job, annotated, signals, SLICES_IN_REPLAY);
  }

  private static String html(
      Charts charts, Job job, AnnotatedRun annotated, List<SignalPlot> signals, int slices) {
    if (annotated.history().samples().size() < 2) {
      return "";
    }
    Loop loop = job.loop();
    RunPlots plots = new RunPlots(charts, job, annotated, signals, slices);
    List<String> figures = new ArrayList<>();
    for (int funnel = 0; funnel < loop.controller().places().size(); funnel++) {
      figures.add(plots.funnel(funnel));
    }
    for (int input = 0; input < loop.plant().inputs().size(); input++) {
      figures.add(plots.input(input));
    }
    signals.forEach(signal -> figures.add(plots.signal(signal)));
    return Charts.group(figures);
  }

  private String funnel(int index) {
    Controller.Place place = loop.controller().places().get(index);
    int level = place.level();
    ToDoubleFunction<Sample> error = sample -> sample.errors()[index];
    ToDoubleFunction<Sample> radius = sample -> sample.radii()[index];
    // The stored margin is the least among the groups.
    double margin =
        loop.controller().groups().size() == 1
            ? result.margins()[level]
            : 1 - peak(sample -> error.applyAsDouble(sample) / radius.applyAsDouble(sample));
    FunnelScale scale = FunnelScale.of(points(radius));
    double largest = peak(error);
    double top = margin > 0 ? Math.max(scale.widest(), largest) : scale.top(largest, 3);
    String norm = "‖e" + subscript(level) + "‖";
    Axis axis =
        Axis.linear(
            norm + (level == 0 ? titles.commonUnit(place.group().outputNames(loop.plant())) : ""),
            0,
            top);
    String title =
        (level == 0 ? "Tracking error " : "Inner error ")
            + norm
            + LoopDescription.ofGroup(loop, place)
            + " and its funnel";
    Plot plot = new Plot(title, time, axis);
    plot.line(norm, LineStyle.BLUE, curve(error));
    plot.line("funnel", LineStyle.DASHED_BLACK, curve(radius));
    annotated.marks().forEach(mark -> onset(plot, mark));
    plot.vertical("first violation", LineStyle.VERMILION, result.violationTime());
    return figure(
        plot,
        "Smallest margin %s.".formatted(caption(margin))
            + (largest > axis.high() ? CUT_OFF.formatted(caption(largest)) : "")
            + (result.reason() == null ? "" : " The run ends at %s s.".formatted(caption(end()))));
  }

  private String input(int input) {
    ToDoubleFunction<Sample> command = sample -> sample.commands()[input];
    ToDoubleFunction<Sample> delivered = sample -> sample.inputs()[input];
    Stops stops = loop.stops().get(input);
    double commanded = peak(command);
    double reach = peak(delivered);
    // After a violation the command only reflects the gain limit, and would flatten the rest.
    double until = 0.9 * result.violationTime();
    double early = peak(sample -> sample.time() < until ? command.applyAsDouble(sample) : 0);
    double scale = result.outcome() == Outcome.HELD ? commanded : early;
    double room = reach > 0 ? Math.max(1.2 * reach, Math.min(scale, 4 * reach)) : scale;
    List<Double> shownStops =
        DoubleStream.of(stops.low(), stops.high())
            .filter(stop -> Double.isFinite(stop) && (Math.abs(stop) <= 4 * room || room == 0))
            .boxed()
            .toList();
    var range =
        DoubleStream.concat(
                DoubleStream.concat(finite(command), finite(delivered))
                    .map(value -> Math.max(-room, Math.min(room, value))),
                shownStops.stream().mapToDouble(stop -> 1.05 * stop))
            .summaryStatistics();
    String name = loop.plant().inputs().get(input);
    Axis axis =
        Axis.linear(titles.signal(name), Math.min(0, range.getMin()), Math.max(0, range.getMax()));
    Plot plot = new Plot("Input " + name, time, axis);
    plot.line(
        "commanded",
        LineStyle.DASHED_VERMILION,
        curve(
            sample ->
                sample.time() > result.violationTime()
                    ? Double.NaN
                    : command.applyAsDouble(sample)));
    plot.line("delivered", LineStyle.BLUE, curve(delivered));
    shownStops.forEach(stop -> plot.horizontal("stop", LineStyle.DASHED_BLACK, stop));
    List<AnnotatedRun.Mark> marks = marks(FaultTarget.actuator(input));
    marks.forEach(mark -> onset(plot, mark));
    boolean cut = finite(command).anyMatch(value -> value < axis.low() || value > axis.high());
    return figure(
        plot,
        "Peak %s delivered, %s commanded%s."
                .formatted(
                    caption(result.inputPeaks()[input]),
                    caption(result.commandPeaks()[input]),
                    result.violationTime() < end()
                        ? " (drawn until the first violation)"
                        : cut ? " (off the chart)" : "")
            + inWords(marks));
  }

  private String signal(SignalPlot signal) {
    DoubleSummaryStatistics range =
        signal.curves().stream().flatMapToDouble(each -> finite(each.value())).summaryStatistics();
    String axis = signal.isRate() ? titles.rate(signal.axis()) : titles.signal(signal.axis());
    Plot plot =
        new Plot(
            signal.title(),
            time,
            range.getCount() == 0
                ? Axis.linear(axis, 0, 0)
                : Axis.linear(axis, range.getMin(), range.getMax()));
    signal.curves().forEach(each -> plot.line(each.name(), each.style(), curve(each.value())));
    List<AnnotatedRun.Mark> marks = signal.target() == null ? List.of() : marks(signal.target());
    marks.forEach(mark -> onset(plot, mark));
    return figure(plot, signal.caption() + inWords(marks));
  }

  private List<AnnotatedRun.Mark> marks(FaultTarget target) {
    return annotated.marks().stream().filter(mark -> mark.target().equals(target)).toList();
  }

  private static String inWords(List<AnnotatedRun.Mark> marks) {
    return marks.stream()
        .map(mark -> " Fault %s at %s s.".formatted(mark.fault(), caption(mark.time())))
        .collect(Collectors.joining());
  }

  private void onset(Plot plot, AnnotatedRun.Mark mark) {
    if (mark.time() >= 0 && mark.time() <= duration) {
      plot.vertical("fault onset", LineStyle.DOTTED_GREEN, mark.time());
    }
  }

  private String figure(Plot plot, String caption) {
    return charts.add(plot, caption + (plot.hasEnvelope() ? SHADED : ""));
  }

  private Thinning curve(ToDoubleFunction<Sample> signal) {
    return Thinning.of(points(signal), slices);
  }

  private List<Point> points(ToDoubleFunction<Sample> signal) {
    return samples.stream()
        .map(each -> new Point(each.time(), signal.applyAsDouble(each)))
        .toList();
  }

  private double end() {
    return samples.get(samples.size() - 1).time();
  }

  private double peak(ToDoubleFunction<Sample> signal) {
    return finite(signal).map(Math::abs).max().orElse(0);
  }

  private DoubleStream finite(ToDoubleFunction<Sample> signal) {
    return samples.stream().mapToDouble(signal).filter(Double::isFinite);
  }

  private static String subscript(int number) {
    return Integer.toString(number)
        .chars()
        .mapToObj(digit -> Character.toString(digit - '0' + '₀'))
        .collect(Collectors.joining());
  }
}
