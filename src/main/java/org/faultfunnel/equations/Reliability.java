package org.faultfunnel.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.solver.system.DaeSystem;

/** The paper's L(t) and its exact time derivatives, as numbers. Threads may share it. */
public final class Reliability {
  private final LoopGraph loop;
  private final List<DaeSystem.Hold> locks;

  private final int order;
  private final Evaluation entries;

  /** With the derivatives up to this order. A lock is a jump, and adds none. */
  public Reliability(Loop loop, int order) {
    this.loop = new LoopGraph(loop);
    ActuatorEquations actuators = new ActuatorEquations(this.loop);
    locks = actuators.holds(false);
    this.order = order;

    List<Node> latest = actuators.reliability().stream().flatMap(List::stream).toList();
    List<Node> all = new ArrayList<>(latest);
    for (int k = 0; k < order; k++) {
      latest = Derivatives.by(latest, this.loop.time());
      all.addAll(latest);
    }
    entries = new Evaluation(all);
  }

  /** L, L̇ and so on, given the values of a {@link Scenario}. */
  public double[][][] at(double[] scenario, double time) {
    Map<Node, Double> engaged = new HashMap<>();
    ToDoubleFunction<Node> values = loop.values(loop.scenarioValues(scenario), time);
    locks.forEach(
        lock -> engaged.put(lock.engaged(), time >= values.applyAsDouble(lock.time()) ? 1.0 : 0));
    double[] flat =
        entries.at(
            node -> engaged.containsKey(node) ? engaged.get(node) : values.applyAsDouble(node));
    int size = loop.loop().stops().size();
    double[][][] matrices = new double[order + 1][size][];
    for (int row = 0; row < (order + 1) * size; row++) {
      matrices[row / size][row % size] = Arrays.copyOfRange(flat, row * size, (row + 1) * size);
    }
    return matrices;
  }
}
