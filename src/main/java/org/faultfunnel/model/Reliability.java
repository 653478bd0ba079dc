package org.faultfunnel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.DaeSystem;

/** The paper's L(t) and its exact time derivatives, as numbers. Threads may share it. */
public final class Reliability {
  private final LoopGraph loop;
  private final List<DaeSystem.Hold> locks;
  private final List<ScenarioLayout.Column> columns;
  private final int order;
  private final Evaluation entries;
  private final Evaluation landmarks;

  /** With the derivatives up to this order. A lock is a jump, and adds none. */
  public Reliability(Loop loop, int order) {
    this.loop = new LoopGraph(loop);
    ActuatorEquations actuators = new ActuatorEquations(this.loop);
    locks = actuators.holds(false);
    this.order = order;
    columns = new ScenarioLayout(loop).columns();
    List<Node> latest = actuators.reliability().stream().flatMap(List::stream).toList();
    List<Node> all = new ArrayList<>(latest);
    for (int k = 0; k < order; k++) {
      latest = Derivatives.by(latest, this.loop.time());
      all.addAll(latest);
    }
    entries = new Evaluation(all);
    landmarks =
        new Evaluation(
            this.loop.features().stream()
                .flatMap(feature -> feature.times(this.loop.time()).stream())
                .toList());
  }

  /** L, L̇ and so on, given the values of a {@link Scenario}. */
  public double[][][] at(double[] scenario, double time) {
    double[] flat = evaluate(entries, scenario, time);
    int size = loop.loop().stops().size();
    double[][][] matrices = new double[order + 1][size][];
    for (int row = 0; row < (order + 1) * size; row++) {
      matrices[row / size][row % size] = Arrays.copyOfRange(flat, row * size, (row + 1) * size);
    }
    return matrices;
  }

  /** The times within (0, T) at which an onset or a pulse starts, peaks or ends; unordered. */
  public DoubleStream landmarks(double[] scenario) {
    return Arrays.stream(evaluate(landmarks, scenario, 0))
        .filter(time -> time > 0 && time < loop.loop().duration());
  }

  private double[] evaluate(Evaluation nodes, double[] scenario, double time) {
    Map<Node, Double> values = new HashMap<>(Map.of(loop.time(), time));
    List<Node> variables = loop.scenario();
    double[] given = loop.scenarioValues(scenario);
    IntStream.range(0, given.length).forEach(i -> values.put(variables.get(i), given[i]));
    for (DaeSystem.Hold lock : locks) {
      values.put(
          lock.engaged(), time >= Objects.requireNonNull(values.get(lock.time())) ? 1.0 : 0.0);
    }
    return nodes.at(variable -> Objects.requireNonNull(values.get(variable)));
  }

  /** The nominal parameters, and the constant fields of the faults that are certain; else NaN. */
  public double[] nominalScenario() {
    return columns.stream().mapToDouble(this::nominal).toArray();
  }

  private double nominal(ScenarioLayout.Column column) {
    Fault fault = column.fault();
    if (fault == null) {
      return loop.loop().nominal(column.name());
    }
    return fault.probability() == 1 && column.quantity() instanceof Quantity.Fixed fixed
        ? fixed.value()
        : Double.NaN;
  }
}
