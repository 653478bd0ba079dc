package org.faultfunnel.equations.law;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Law;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.theory.linear.ZeroOrderHold;

/** u = C z + D m and ż = A z + B m. */
final class LinearLaw implements ControlLaw {
  private final Law.Linear law;
  private final Graph graph;
  private final List<Node> state;
  private final List<Node> measures;

  LinearLaw(Law.Linear law, LoopGraph loop, Map<String, Node> readings) {
    this.law = law;
    graph = loop.graph();
    state = graph.variables(law.order());
    measures = law.measures().stream().map(each -> loop.lower(each, readings)).toList();
  }

  @Override
  public List<Node> commands() {
    return combined(law.c().numbers(), law.d().numbers());
  }

  @Override
  public List<DaeSystem.State> states() {
    List<Node> rates = combined(law.a().numbers(), law.b().numbers());
    return IntStream.range(0, state.size())
        .mapToObj(i -> new DaeSystem.State(state.get(i), graph.constant(0), rates.get(i)))
        .toList();
  }

  /** Exact for measures that are held over the period. */
  @Override
  public List<Clock.DiscreteState> statesAtTicks(double period) {
    double[][] a = law.a().numbers();
    double[][] b = law.b().numbers();
    if (!law.isDiscrete() && law.order() > 0) {
      ZeroOrderHold held = ZeroOrderHold.of(new SimpleMatrix(a), new SimpleMatrix(b), period);
      a = held.transition().toArray2();
      b = held.input().toArray2();
    }
    List<Node> next = combined(a, b);
    return IntStream.range(0, state.size())
        .mapToObj(i -> new Clock.DiscreteState(state.get(i), graph.constant(0), next.get(i)))
        .toList();
  }

  private List<Node> combined(double[][] ofState, double[][] ofMeasures) {
    return IntStream.range(0, ofMeasures.length)
        .mapToObj(
            i -> graph.combine(ofState[i], state).plus(graph.combine(ofMeasures[i], measures)))
        .toList();
  }
}
