package org.faultfunnel.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.History.Sample;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * What one chart shows of a flight loop's signals.
 *
 * @param isRate whether it shows the rate of the signal that {@code axis} names
 * @param target whose faults are marked; null for none
 */
record SignalPlot(
    String title,
    String axis,
    boolean isRate,
    List<Curve> curves,
    String caption,
    @Nullable FaultTarget target) {
  record Curve(String name, LineStyle style, ToDoubleFunction<Sample> value) {}

  /** For a report, where room is short. */
  static List<SignalPlot> ofMonitors(Loop loop, RunResult result) {
    List<String> names = loop.flight().monitorNames();
    RunResult.Monitored values = result.monitored();
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                single(
                    "Monitor ",
                    names.get(i),
                    sample -> sample.flight().monitors()[i],
                    "From %s to %s, with a root mean square of %s."
                        .formatted(
                            Figures.caption(values.least()[i]),
                            Figures.caption(values.greatest()[i]),
                            Figures.caption(values.rms()[i])),
                    null))
        .toList();
  }

  /** For a replay: monitors, servos, sensors and turbulence. */
  static List<SignalPlot> all(Loop loop, RunResult result) {
    List<SignalPlot> plots = new ArrayList<>(ofMonitors(loop, result));
    IntStream.range(0, loop.flight().servos().size())
        .forEach(i -> plots.addAll(ofServo(loop, result, i)));
    IntStream.range(0, loop.sensedStates().size()).forEach(i -> plots.add(ofSensor(loop, i)));
    List<String> winds = loop.flight().turbulenceNames();
    IntStream.range(0, winds.size())
        .forEach(
            i ->
                plots.add(
                    single(
                        "Turbulence ",
                        winds.get(i),
                        sample -> sample.flight().turbulence()[i],
                        "As this run's noise seed gives it.",
                        null)));
    return plots;
  }

  private static List<SignalPlot> ofServo(Loop loop, RunResult result, int servo) {
    FaultTarget target = FaultTarget.actuator(loop.flight().servos().get(servo).input());
    String name = target.name(loop.plant());
    return List.of(
        single(
            "Position of ",
            name,
            sample -> sample.flight().positions()[servo],
            "The surface itself, before any decay or loss.",
            target),
        new SignalPlot(
            "Rate of " + name,
            name,
            true,
            List.of(new Curve(name, LineStyle.BLUE, sample -> sample.flight().rates()[servo])),
            "Peak %s a second.".formatted(Figures.caption(result.ratePeaks()[servo])),
            target));
  }

  private static SignalPlot ofSensor(Loop loop, int sensor) {
    int state = loop.sensedStates().get(sensor);
    String name = loop.plant().states().get(state);
    return new SignalPlot(
        "Sensor of " + name,
        name,
        false,
        List.of(
            new Curve(
                "measured",
                LineStyle.DASHED_VERMILION,
                sample -> sample.flight().measured()[sensor]),
            new Curve("true", LineStyle.BLUE, sample -> sample.state()[state])),
        "The controller sees only the measured value.",
        FaultTarget.sensor(state));
  }

  private static SignalPlot single(
      String kind,
      String name,
      ToDoubleFunction<Sample> value,
      String caption,
      @Nullable FaultTarget target) {
    return new SignalPlot(
        kind + name, name, false, List.of(new Curve(name, LineStyle.BLUE, value)), caption, target);
  }
}
