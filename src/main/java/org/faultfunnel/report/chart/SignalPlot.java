package org.faultfunnel.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Servo;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.report.words.Titles;
import org.faultfunnel.result.History;
import org.faultfunnel.result.History.Sample;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * What one chart shows of a run's signals.
 *
 * @param axis the title of the vertical axis
 * @param rateLimit drawn on both sides of 0; NaN for none
 * @param target whose faults the caption names; null for none
 */
record SignalPlot(
    String title,
    String axis,
    List<Curve> curves,
    double rateLimit,
    String caption,
    @Nullable FaultTarget target) {
  record Curve(String name, LineStyle style, ToDoubleFunction<Sample> value) {}

  /** The history holds the error e₀ = y − y_ref, so the output is the reference plus that. */
  static List<SignalPlot> ofOutputs(Job job, History history) {
    Titles titles = new Titles(job);
    List<SignalPlot> plots = new ArrayList<>();
    for (String name : job.loop().plant().outputs()) {
      int output = plots.size();
      ToDoubleFunction<Sample> reference =
          inRun(job.loop().reference().get(output), job.loop(), history.result());
      ToDoubleFunction<Sample> error = sample -> sample.trackingError()[output];
      double largest =
          history.samples().stream()
              .mapToDouble(error)
              .map(Math::abs)
              .filter(Double::isFinite)
              .max()
              .orElse(0);
      plots.add(
          new SignalPlot(
              "Output " + name + " and its reference",
              titles.signal(name),
              List.of(
                  new Curve(
                      name,
                      LineStyle.BLUE,
                      sample -> reference.applyAsDouble(sample) + error.applyAsDouble(sample)),
                  new Curve("reference", LineStyle.DASHED_BLACK, reference)),
              Double.NaN,
              "They are up to about %s%s apart."
                  .formatted(Figures.caption(Figures.rounded(largest, 2)), titles.unit(name)),
              null));
    }
    return plots;
  }

  static List<SignalPlot> ofMonitors(Job job, RunResult result) {
    Titles titles = new Titles(job);
    RunResult.Monitored values = result.monitored();
    List<SignalPlot> plots = new ArrayList<>();
    for (String name : job.loop().flight().monitorNames()) {
      int i = plots.size();
      String caption =
          "From %s to %s%4$s, with a root mean square of %3$s%4$s."
              .formatted(
                  Figures.caption(values.least()[i]),
                  Figures.caption(values.greatest()[i]),
                  Figures.caption(values.rms()[i]),
                  titles.unit(name));
      plots.add(
          single(titles, "Monitor ", name, sample -> sample.flight().monitors()[i], caption, null));
    }
    return plots;
  }

  /** Each one's position, and then its rate. */
  static List<SignalPlot> ofServos(Job job, AnnotatedRun run) {
    Titles titles = new Titles(job);
    RunResult result = run.history().result();
    List<SignalPlot> plots = new ArrayList<>();
    for (Servo servo : job.loop().flight().servos()) {
      int i = plots.size() / 2;
      FaultTarget target = FaultTarget.actuator(servo.input());
      String name = target.name(job.loop().plant());
      plots.add(
          single(
              titles,
              "Position of ",
              name,
              sample -> sample.flight().positions()[i],
              "The surface itself, before any decay or loss.",
              target));
      String unit = titles.unit(name) + " per s";
      String caption = "Peak " + Figures.caption(result.ratePeaks()[i]) + unit;
      double limit = Double.NaN;
      if (servo.rateLimit() != null) {
        limit =
            inRun(servo.rateLimit(), job.loop(), result)
                .applyAsDouble(run.history().samples().get(0));
        boolean isFaulty = run.marks().stream().anyMatch(mark -> mark.target().equals(target));
        caption +=
            "; the limit is "
                + Figures.caption(limit)
                + unit
                + (isFaulty ? " while it is healthy" : "");
      }
      plots.add(
          new SignalPlot(
              "Rate of " + name,
              titles.rate(name),
              List.of(new Curve(name, LineStyle.BLUE, sample -> sample.flight().rates()[i])),
              limit,
              caption + ".",
              target));
    }
    return plots;
  }

  static List<SignalPlot> ofSensors(Job job) {
    Titles titles = new Titles(job);
    List<SignalPlot> plots = new ArrayList<>();
    for (int state : job.loop().sensedStates()) {
      int i = plots.size();
      String name = job.loop().plant().states().get(state);
      plots.add(
          new SignalPlot(
              "Sensor of " + name,
              titles.signal(name),
              List.of(
                  new Curve(
                      "measured",
                      LineStyle.DASHED_VERMILION,
                      sample -> sample.flight().measured()[i]),
                  new Curve("true", LineStyle.BLUE, sample -> sample.state()[state])),
              Double.NaN,
              "The controller sees only the measured value.",
              FaultTarget.sensor(state)));
    }
    return plots;
  }

  static List<SignalPlot> ofTurbulence(Job job) {
    Titles titles = new Titles(job);
    List<SignalPlot> plots = new ArrayList<>();
    for (String name : job.loop().flight().turbulenceNames()) {
      int i = plots.size();
      String caption = "As this run's noise seed gives it.";
      plots.add(
          single(
              titles,
              "Turbulence ",
              name,
              sample -> sample.flight().turbulence()[i],
              caption,
              null));
    }
    return plots;
  }

  private static SignalPlot single(
      Titles titles,
      String kind,
      String name,
      ToDoubleFunction<Sample> value,
      String caption,
      @Nullable FaultTarget target) {
    List<Curve> curves = List.of(new Curve(name, LineStyle.BLUE, value));
    return new SignalPlot(kind + name, titles.signal(name), curves, Double.NaN, caption, target);
  }

  /** An expression of time, parameters and the trim's unknowns, with this run's values. */
  private static ToDoubleFunction<Sample> inRun(Expression expression, Loop loop, RunResult run) {
    ScenarioLayout layout = new ScenarioLayout(loop);
    List<String> unknowns = loop.trim().names();
    ToDoubleFunction<String> constant =
        name ->
            unknowns.contains(name)
                ? run.trim()[unknowns.indexOf(name)]
                : run.scenario().values()[layout.index(name)];
    return sample ->
        expression.evaluate(
            name -> name.equals(Expression.TIME) ? sample.time() : constant.applyAsDouble(name));
  }
}
