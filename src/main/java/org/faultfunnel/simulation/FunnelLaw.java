package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.ActuatorEquations;
import org.faultfunnel.model.FunnelLevel;
import org.faultfunnel.model.LoopGraph;
import org.faultfunnel.solver.DaeSystem;

/**
 * Berger's law in continuous time: u = K w, with the demand w = −k e of the last funnel.
 *
 * <p>The gain k has a pole on the funnel's boundary. So w is not computed from e, but is an
 * algebraic unknown with 0 = e + w / k(w), which has no pole.
 */
final class FunnelLaw implements ControlLaw {
  private final FunnelLevel last;
  private final double gainLimit;
  private final List<Node> demand;
  private final WeightGraph weight;

  FunnelLaw(LoopGraph graph, List<FunnelLevel> levels, ActuatorEquations actuators) {
    last = levels.get(levels.size() - 1);
    gainLimit = graph.loop().controller().gainLimit();
    demand = graph.graph().variables(last.error().size());
    weight = WeightGraph.of(graph, actuators);
  }

  @Override
  public List<Node> commands() {
    return last.phi().graph().multiply(weight.matrix(), demand);
  }

  /** With s = φ ‖w‖, solving k = 1 / (1 − (s/k)²) gives k = ½ + √(¼ + s²), up to the limit. */
  @Override
  public List<DaeSystem.Algebraic> algebraics() {
    Node effortSquared = last.phi().squared().times(last.phi().graph().dot(demand, demand));
    Node inverseGain = effortSquared.plus(0.25).sqrt().plus(0.5).min(gainLimit).reciprocal();
    List<DaeSystem.Algebraic> algebraics = new ArrayList<>();
    for (int j = 0; j < demand.size(); j++) {
      Node error = last.error().get(j);
      algebraics.add(
          new DaeSystem.Algebraic(
              demand.get(j),
              error.plus(demand.get(j).times(inverseGain)),
              error.times(last.gain()).negated()));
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
  public Optional<MarginGauge> gauge(FunnelLevel level) {
    return level.equals(last)
        ? Optional.of(new MarginGauge.OfDemand(last.phi(), demand, gainLimit))
        : Optional.empty();
  }
}
