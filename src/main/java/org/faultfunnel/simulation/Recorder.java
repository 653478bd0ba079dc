package org.faultfunnel.simulation;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.History;
import org.faultfunnel.solver.Solution;

/** Keeps the start and every accepted stage of one run. It only reads, so the run is unchanged. */
final class Recorder extends ScenarioRun {
  private final ClosedLoop loop;
  private final Evaluation quantities;

  /** Of the pass that is under way, and of the latest pass with each number of steps. */
  private List<History.Sample> samples = new ArrayList<>();

  private final Map<Long, List<History.Sample>> bySteps = new HashMap<>();

  Recorder(ClosedLoop loop, Scenario scenario) {
    super(loop, scenario);
    this.loop = loop;
    List<Node> nodes = new ArrayList<>(List.of(loop.graph.time()));
    nodes.addAll(loop.plant.state());
    nodes.addAll(loop.levels.get(0).error());
    Stream.concat(loop.commands.stream(), loop.inputs.stream())
        .forEach(signal -> nodes.add(signal.value()));
    for (MarginGauge gauge : loop.gauges) {
      nodes.add(gauge.phi());
      nodes.addAll(gauge.vector());
    }
    quantities = new Evaluation(nodes);
  }

  @Override
  public void started(Solution solution) {
    samples = new ArrayList<>(List.of(sample(solution.atStart(quantities))));
  }

  @Override
  public void attempted(Solution solution) {
    solution.atStages(quantities).forEach(values -> samples.add(sample(values)));
  }

  @Override
  public boolean needsAnotherPass(Solution solution) {
    bySteps.put(solution.steps(), samples);
    return super.needsAnotherPass(solution);
  }

  /** With the samples of the pass that gave the result. */
  History history() {
    return new History(result(), Objects.requireNonNull(bySteps.get(result().steps())));
  }

  private History.Sample sample(double[] all) {
    DoubleBuffer values = DoubleBuffer.wrap(all);
    double time = values.get();
    double[] state = take(values, loop.plant.state().size());
    double[] trackingError = take(values, loop.levels.get(0).error().size());
    double[] commands = take(values, loop.commands.size());
    double[] inputs = take(values, loop.inputs.size());
    double[] errors = new double[loop.gauges.size()];
    double[] radii = new double[errors.length];
    double[] gains = new double[errors.length];
    for (int i = 0; i < errors.length; i++) {
      MarginGauge gauge = loop.gauges.get(i);
      double phi = values.get();
      double size =
          Math.sqrt(
              Arrays.stream(take(values, gauge.vector().size())).map(value -> value * value).sum());
      errors[i] = size / gauge.amplification(phi * size);
      radii[i] = 1 / phi;
      gains[i] = gauge.gain(phi * size);
    }
    return new History.Sample(time, state, trackingError, errors, radii, gains, commands, inputs);
  }

  private static double[] take(DoubleBuffer values, int count) {
    double[] taken = new double[count];
    values.get(taken);
    return taken;
  }
}
