package org.faultfunnel.equations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Plant;
import org.faultfunnel.solver.DaeSystem;

/** The linear plant ẋ = A x + B δ + f, y = C x. */
public final class PlantEquations {
  private final LoopGraph graph;
  private final Plant plant;
  private final List<Node> state;
  private final List<Node> drift;

  public PlantEquations(LoopGraph graph) {
    this.graph = graph;
    plant = graph.loop().plant();
    state = graph.graph().variables(plant.states().size());
    drift = graph.graph().multiply(graph.lower(plant.a()), state);
  }

  public List<Node> state() {
    return state;
  }

  public List<Node> initialState() {
    return graph.lower(graph.loop().initialState());
  }

  List<Node> outputs() {
    return graph.graph().multiply(graph.lower(plant.c()), state);
  }

  /**
   * The time derivatives of values that no input reaches yet, as below the relative degree. They
   * move with A x alone.
   */
  List<Node> unforcedRates(List<Node> values) {
    Map<Node, Node> rates = new HashMap<>(Map.of(graph.time(), graph.graph().constant(1)));
    IntStream.range(0, state.size()).forEach(i -> rates.put(state.get(i), drift.get(i)));
    return Derivatives.along(values, rates);
  }

  /** The states with their derivatives. The disturbance f may read the commands. */
  public List<DaeSystem.State> driven(
      List<Node> inputs, List<Node> commands, Map<String, Node> turbulence) {
    Map<String, Node> signals = named(commands, turbulence);
    List<Node> forcing = graph.graph().multiply(graph.lower(plant.b()), inputs);
    List<Node> derivatives =
        IntStream.range(0, state.size())
            .mapToObj(
                i ->
                    drift
                        .get(i)
                        .plus(forcing.get(i))
                        .plus(graph.lower(graph.loop().disturbance().get(i), signals)))
            .toList();
    List<Node> initial = initialState();
    return IntStream.range(0, state.size())
        .mapToObj(i -> new DaeSystem.State(state.get(i), initial.get(i), derivatives.get(i)))
        .toList();
  }

  /** The states, these values of the inputs and the turbulence, by their names in expressions. */
  Map<String, Node> named(List<Node> inputs, Map<String, Node> turbulence) {
    Map<String, Node> signals = new HashMap<>(turbulence);
    IntStream.range(0, state.size()).forEach(i -> signals.put(plant.states().get(i), state.get(i)));
    IntStream.range(0, inputs.size())
        .forEach(i -> signals.put(plant.inputs().get(i), inputs.get(i)));
    return signals;
  }
}
