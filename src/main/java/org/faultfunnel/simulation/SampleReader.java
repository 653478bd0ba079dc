package org.faultfunnel.simulation;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Node;
import org.faultfunnel.result.History;
import org.faultfunnel.simulation.watch.MarginGauge;

/** Turns the values of a loop's nodes at one time into a sample of its history. */
final class SampleReader {
  /** What exists at all times. */
  final Evaluation signals;

  /** What the law reads and makes of it. On a computer, this exists only at the ticks. */
  final Evaluation readings;

  private final ClosedLoop loop;
  private final List<Node> measured;
  private final double[] unread;

  SampleReader(ClosedLoop loop) {
    this.loop = loop;
    List<Node> nodes = new ArrayList<>(List.of(loop.graph.time()));
    nodes.addAll(loop.plant.state());
    Map<Integer, Node> errors = new TreeMap<>();
    for (Cascade cascade : loop.cascades) {
      List<Node> error = cascade.levels().get(0).error();
      IntStream.range(0, error.size())
          .forEach(j -> errors.put(cascade.outputs().get(j), error.get(j)));
    }
    nodes.addAll(errors.values());
    nodes.addAll(loop.commands);
    loop.actuators.inputs.forEach(input -> nodes.add(input.value()));
    loop.actuators.servos.forEach(servo -> nodes.add(servo.position()));
    loop.actuators.servos.forEach(servo -> nodes.add(servo.rate()));
    nodes.addAll(loop.turbulence.values().values());
    loop.monitors.forEach(monitor -> nodes.add(monitor.value()));
    signals = withGauges(nodes, loop.funnels.gauges);
    measured =
        loop.sensors.measured(
            loop.graph.loop().sensedStates().stream().map(loop.plant.state()::get).toList());
    readings = withGauges(measured, loop.law.gauges());
    unread =
        new double
            [measured.size()
                + loop.law.gauges().stream().mapToInt(gauge -> 1 + gauge.vector().size()).sum()];
    Arrays.fill(unread, Double.NaN);
  }

  /** Its measured values and gains are NaN. */
  History.Sample withoutReadings(double[] ofSignals) {
    return sample(ofSignals, unread);
  }

  /** From the values of {@link #signals} and of {@link #readings}. */
  History.Sample sample(double[] ofSignals, double[] ofReadings) {
    DoubleBuffer values = DoubleBuffer.wrap(ofSignals);
    DoubleBuffer read = DoubleBuffer.wrap(ofReadings);
    double time = values.get();
    double[] state = take(values, loop.plant.state().size());
    double[] trackingError = take(values, loop.graph.loop().plant().outputs().size());
    double[] commands = take(values, loop.commands.size());
    double[] inputs = take(values, loop.commands.size());
    History.FlightSignals flight =
        new History.FlightSignals(
            take(read, measured.size()),
            take(values, loop.actuators.servos.size()),
            take(values, loop.actuators.servos.size()),
            take(values, loop.turbulence.values().size()),
            take(values, loop.monitors.size()));
    double[] errors = new double[loop.funnels.gauges.size()];
    double[] radii = new double[errors.length];
    double[] gains = new double[errors.length];
    for (int i = 0; i < errors.length; i++) {
      MarginGauge judge = loop.funnels.gauges.get(i);
      double phi = values.get();
      double size = norm(values, judge);
      errors[i] = size / judge.amplification(phi * size);
      radii[i] = 1 / phi;
      MarginGauge ofLaw = loop.law.gauges().get(i);
      gains[i] = ofLaw.gain(read.get() * norm(read, ofLaw));
    }
    return new History.Sample(
        time,
        state,
        trackingError,
        errors,
        radii,
        loop.graph.loop().controller().law().hasGains() ? gains : new double[0],
        commands,
        inputs,
        flight);
  }

  private static Evaluation withGauges(List<Node> first, List<MarginGauge> gauges) {
    List<Node> nodes = new ArrayList<>(first);
    for (MarginGauge gauge : gauges) {
      nodes.add(gauge.phi());
      nodes.addAll(gauge.vector());
    }
    return new Evaluation(nodes);
  }

  private static double norm(DoubleBuffer values, MarginGauge gauge) {
    return Math.sqrt(Arrays.stream(take(values, gauge.vector().size())).map(x -> x * x).sum());
  }

  private static double[] take(DoubleBuffer values, int count) {
    double[] taken = new double[count];
    values.get(taken);
    return taken;
  }
}
