package org.faultfunnel.report.chart;

import static org.faultfunnel.text.Figures.caption;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.jspecify.annotations.Nullable;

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

  /** Begins each caption, so that a printed chart names its run on whatever sheet it falls. */
  private final String label;

  private final AnnotatedRun annotated;
  private final RunResult result;
  private final List<Sample> samples;

  /** Of this run, in s, had it not been given up. */
  private final double duration;

  private final Axis time;
  private final int slices;

  private RunPlots(
      Charts charts, Job job, String label, AnnotatedRun annotated, int signals, int allSlices) {
    this.charts = charts;
    loop = job.loop();
    titles = new Titles(job);
    this.label = label;
    this.annotated = annotated;
    result = annotated.history().result();
    samples = annotated.history().samples();
    duration = loop.end(new ScenarioLayout(loop).lastFaultTime(result.scenario().values()));
    time = Axis.linear("time (s)", 0, duration);
    int count = loop.controller().places().size() + loop.plant().inputs().size() + signals;
    slices = Math.max(25, Math.min(MOST_SLICES, allSlices / count));
  }

  /** For a report, where room is short: funnels, inputs and monitors. */
  static String html(Charts charts, Job job, AnnotatedRun annotated) {
    if (annotated.history().samples().size() < 2) {
      return "";
    }
    RunResult result = annotated.history().result();
    List<SignalPlot> monitors = SignalPlot.ofMonitors(job, result);
    String label = "Run " + result.scenario().run();
    RunPlots plots = new RunPlots(charts, job, label, annotated, monitors.size(), SLICES_IN_REPORT);
    List<String> figures = new ArrayList<>(plots.funnels());
    figures.addAll(plots.inputs());
    figures.addAll(plots.signals(monitors));
    return Charts.group(figures);
  }

  /** For a page of its own: with all signals, and finer. Returns each section's HTML by heading. */
  public static Map<String, String> inFull(
      Charts charts, Job job, String label, AnnotatedRun annotated) {
    if (annotated.history().samples().size() < 2) {
      return Map.of();
    }
    List<SignalPlot> outputs = SignalPlot.ofOutputs(job, annotated.history());
    Map<String, List<SignalPlot>> further = new LinkedHashMap<>();
    further.put("Monitors", SignalPlot.ofMonitors(job, annotated.history().result()));
    further.put("Servos", SignalPlot.ofServos(job, annotated));
    further.put("Sensors", SignalPlot.ofSensors(job));
    further.put("Turbulence", SignalPlot.ofTurbulence(job));
    int count = outputs.size() + further.values().stream().mapToInt(List::size).sum();
    RunPlots plots = new RunPlots(charts, job, label, annotated, count, SLICES_IN_REPLAY);

    Map<String, String> sections = new LinkedHashMap<>();
    sections.put("Outputs", Charts.group(plots.signals(outputs)));
    sections.put("Errors and their funnels", Charts.group(plots.funnels()));
    sections.put("Inputs", Charts.group(plots.inputs()));
    further.forEach((heading, own) -> sections.put(heading, Charts.group(plots.signals(own))));
    sections.values().removeIf(String::isEmpty);
    return sections;
  }

  private List<String> funnels() {
    return IntStream.range(0, loop.controller().places().size()).mapToObj(this::funnel).toList();
  }

  private List<String> inputs() {
    return IntStream.range(0, loop.plant().inputs().size()).mapToObj(this::input).toList();
  }

  private List<String> signals(List<SignalPlot> signals) {
    return signals.stream().map(this::signal).toList();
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
    List<String> outputs = place.group().outputNames(loop.plant());
    String bracketed = level == 0 ? titles.commonUnit(outputs) : "";
    String unit = bracketed.isEmpty() ? "" : titles.unit(outputs.get(0));
    Axis axis = Axis.linear(norm + bracketed, 0, top);
    String title =
        (level == 0 ? "Tracking error " : "Inner error ")
            + norm
            + LoopDescription.ofGroup(loop, place)
            + " and its funnel";
    Plot plot = new Plot(title, time, axis);
    plot.line(norm, LineStyle.BLUE, curve(error));
    plot.line("funnel", LineStyle.DASHED_BLACK, curve(radius));
    plot.vertical("first violation", LineStyle.VERMILION, result.violationTime());
    return figure(
        plot,
        "Smallest margin %s.".formatted(caption(margin))
            + (largest > axis.high() ? CUT_OFF.formatted(caption(largest) + unit) : "")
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
    boolean cut = finite(command).anyMatch(value -> value < axis.low() || value > axis.high());
    return figure(
        plot,
        "Peak %s delivered, %s commanded%s."
                .formatted(
                    caption(result.inputPeaks()[input]) + titles.unit(name),
                    caption(result.commandPeaks()[input]) + titles.unit(name),
                    result.violationTime() < end()
                        ? " (drawn until the first violation)"
                        : cut ? " (off the chart)" : "")
            + faultsOf(FaultTarget.actuator(input)));
  }

  private String signal(SignalPlot signal) {
    DoubleSummaryStatistics range =
        signal.curves().stream().flatMapToDouble(each -> finite(each.value())).summaryStatistics();
    double limit = signal.rateLimit();
    List<Double> limits = Double.isFinite(limit) ? List.of(-limit, limit) : List.of();
    limits.forEach(each -> range.accept(1.05 * each));
    Plot plot =
        new Plot(
            signal.title(),
            time,
            range.getCount() == 0
                ? Axis.linear(signal.axis(), 0, 0)
                : Axis.linear(signal.axis(), range.getMin(), range.getMax()));
    signal.curves().forEach(each -> plot.line(each.name(), each.style(), curve(each.value())));
    limits.forEach(each -> plot.horizontal("rate limit", LineStyle.DASHED_BLACK, each));
    return figure(plot, signal.caption() + faultsOf(signal.target()));
  }

  private String faultsOf(@Nullable FaultTarget target) {
    return annotated.marks().stream()
        .filter(mark -> mark.target().equals(target))
        .map(mark -> " Fault %s at %s s.".formatted(mark.fault(), caption(mark.time())))
        .collect(Collectors.joining());
  }

  /** Every chart marks every fault, since each acts on the whole loop. */
  private String figure(Plot plot, String caption) {
    for (AnnotatedRun.Mark mark : annotated.marks()) {
      if (mark.time() >= 0 && mark.time() <= duration) {
        plot.vertical("fault onset", LineStyle.DOTTED_GREEN, mark.time());
      }
    }
    return charts.add(plot, label + ". " + caption + (plot.hasEnvelope() ? SHADED : ""));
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
