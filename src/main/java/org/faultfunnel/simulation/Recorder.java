package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.ClosedLoop;
import org.faultfunnel.result.History;
import org.faultfunnel.result.RunResult;

/** Keeps the start and every accepted stage of one run. It only reads, so the run is unchanged. */
final class Recorder implements Watcher {
  private final Integrator integrator;
  private final Evaluation quantities;
  private final int[] sizes;
  private final Map<Node, Node> atStart = new HashMap<>();
  private final List<List<History.Sample>> passes = new ArrayList<>();
  private List<History.Sample> samples = new ArrayList<>();

  Recorder(Integrator integrator) {
    this.integrator = integrator;
    Equations equations = integrator.equations;
    ClosedLoop loop = equations.loop();
    List<List<Node>> groups =
        List.of(
            List.of(loop.time()),
            loop.state(),
            loop.levels().get(0).error(),
            loop.levels().stream().map(ClosedLoop.Level::phi).toList(),
            loop.levels().stream().flatMap(level -> level.error().stream()).toList(),
            equations.demand(),
            equations.response().commands(),
            equations.response().inputs());
    sizes = groups.stream().mapToInt(List::size).toArray();
    quantities = new Evaluation(groups.stream().flatMap(List::stream).toList());
    for (int i = 0; i < equations.unknowns().size(); i++) {
      atStart.put(equations.unknowns().get(i), integrator.progress.solution.get(i));
    }
  }

  @Override
  public void started(Lane lane) {
    samples =
        new ArrayList<>(
            List.of(
                sample(lane, Radau.LAST, variable -> atStart.getOrDefault(variable, variable))));
    passes.add(samples);
  }

  @Override
  public void attempted(Lane lane) {
    if (lane.get(integrator.cells.of(integrator.progress.rejected)) == 0) {
      Stream.of(0, Radau.MIDDLE, Radau.LAST)
          .forEach(stage -> samples.add(sample(lane, stage, Function.identity())));
    }
  }

  /** The pass that gave this result. */
  History history(RunResult result) {
    return new History(
        result,
        passes.stream()
            .filter(pass -> pass.size() / Radau.STAGES == result.steps())
            .reduce((earlier, later) -> later)
            .orElseThrow());
  }

  private History.Sample sample(Lane lane, int stage, Function<Node, Node> source) {
    double[] values =
        quantities.at(
            variable -> {
              Cell cell = integrator.cells.of(source.apply(variable));
              return lane.get(cell.inFrame() ? cell.in(stage) : cell);
            });
    double[][] groups = new double[sizes.length][];
    for (int i = 0, from = 0; i < sizes.length; from += sizes[i++]) {
      groups[i] = Arrays.copyOfRange(values, from, from + sizes[i]);
    }
    double[] phi = groups[3];
    int outputs = groups[2].length;
    double[] errors = new double[phi.length];
    double[] gains = new double[phi.length];
    for (int i = 0; i < phi.length; i++) {
      // Next to the pole, the demand gives the last error more exactly than the state does.
      boolean last = integrator.signals.isEffort(i);
      double size = last ? norm(groups[5], 0, outputs) : norm(groups[4], i * outputs, outputs);
      gains[i] = integrator.signals.gain(i, phi[i] * size);
      errors[i] = last ? size / gains[i] : size;
    }
    return new History.Sample(
        groups[0][0],
        groups[1],
        groups[2],
        errors,
        Arrays.stream(phi).map(each -> 1 / each).toArray(),
        gains,
        groups[6],
        groups[7]);
  }

  private static double norm(double[] values, int from, int count) {
    return Math.sqrt(Arrays.stream(values, from, from + count).map(value -> value * value).sum());
  }
}
