package org.faultfunnel.equations.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.equations.ActuatorEquations;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.FunnelLevel;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Law;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * Berger's law: u = K w, with the demand w = −k e of each group's last funnel.
 *
 * <p>The gain k has a pole on the funnel's boundary. So w is not computed from e, but is an
 * algebraic unknown with 0 = e + w / k(w), which has no pole.
 */
final class FunnelLaw implements ControlLaw {
  private final Graph graph;
  private final List<Cascade> cascades;
  private final double gainLimit;

  /** One for each output. */
  private final List<Node> demand;

  private final WeightGraph weight;

  FunnelLaw(
      Law.OfFunnels law, LoopGraph loop, List<Cascade> cascades, ActuatorEquations actuators) {
    this.cascades = cascades;
    graph = loop.graph();
    gainLimit = law.gainLimit();
    demand = graph.variables(loop.loop().plant().outputs().size());
    weight = WeightGraph.of(law, loop, actuators);
  }

  @Override
  public List<Node> commands() {
    return graph.multiply(weight.matrix(), demand);
  }

  /** With s = φ ‖w‖, solving k = 1 / (1 − (s/k)²) gives k = ½ + √(¼ + s²), up to the limit. */
  @Override
  public List<DaeSystem.Algebraic> algebraics() {
    List<DaeSystem.Algebraic> algebraics = new ArrayList<>();
    for (Cascade cascade : cascades) {
      FunnelLevel last = cascade.last();
      List<Node> own = demand(cascade);
      Node effortSquared = last.phi().squared().times(graph.dot(own, own));
      Node inverseGain = effortSquared.plus(0.25).sqrt().plus(0.5).min(gainLimit).reciprocal();
      for (int j = 0; j < own.size(); j++) {
        Node error = last.error().get(j);
        algebraics.add(
            new DaeSystem.Algebraic(
                own.get(j),
                error.plus(own.get(j).times(inverseGain)),
                error.times(last.gain()).negated()));
      }
    }
    return algebraics;
  }

  @Override
  public List<DaeSystem.Guard> guards() {
    return List.of(new DaeSystem.Guard(weight.defect(), "the normal-form weight ceased to exist"));
  }

  @Override
  public boolean reactsToLocks() {
    return weight.followsFaults();
  }

  @Override
  public boolean isSmooth() {
    return true;
  }

  @Override
  public Optional<List<Node>> demand(FunnelLevel level) {
    return cascades.stream()
        .filter(cascade -> cascade.last().equals(level))
        .findFirst()
        .map(this::demand);
  }

  private List<Node> demand(Cascade cascade) {
    return cascade.outputs().stream().map(demand::get).toList();
  }
}
