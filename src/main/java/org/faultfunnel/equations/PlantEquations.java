package org.faultfunnel.equations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Definition;
import org.faultfunnel.model.Plant;
import org.faultfunnel.solver.system.DaeSystem;

/** The plant in its loop: ẋ = A x + B δ + f or ẋ = f(t, x, δ) + f, with the disturbance f. */
public final class PlantEquations {
  private final LoopGraph graph;
  private final Plant plant;
  private final List<Node> state;
  private final PlantTerms terms;

  // Below the relative degree no input and no turbulence reaches an output, so any values of them
  // serve.
  private final List<Node> restingInputs;
  private final Map<String, Node> calm;
  private final List<Node> drift;

  public PlantEquations(LoopGraph graph) {
    this.graph = graph;
    plant = graph.loop().plant();
    state = graph.graph().variables(plant.states().size());
    terms = new PlantTerms(plant, graph.lowering(), graph.constants(), state);
    restingInputs = plant.isLinear() ? List.of() : graph.trimInputs();
    calm = PlantTerms.calm(graph.loop().flight().turbulenceNames(), graph.graph());
    drift = terms.rates(restingInputs, calm);
  }

  public List<Node> state() {
    return state;
  }

  public List<Node> initialState() {
    return graph.lower(graph.loop().initialState());
  }

  /** The turbulence at 0. */
  public Map<String, Node> calm() {
    return calm;
  }

  /** ẋ at the trim's inputs, in calm air. */
  public List<Node> drift() {
    return drift;
  }

  List<Node> outputs() {
    return terms.outputs(restingInputs, calm);
  }

  /** The time derivatives of values that no input reaches yet, as below the relative degree. */
  List<Node> unforcedRates(List<Node> values) {
    Map<Node, Node> rates = new HashMap<>(Map.of(graph.time(), graph.graph().constant(1)));
    IntStream.range(0, state.size()).forEach(i -> rates.put(state.get(i), drift.get(i)));
    return Derivatives.along(values, rates);
  }

  /** The states with their derivatives. The disturbance may read the commands. */
  public List<DaeSystem.State> driven(
      List<Node> inputs, List<Node> commands, Map<String, Node> turbulence) {
    Map<String, Node> signals = terms.signals(commands, turbulence);
    List<Node> own = terms.rates(inputs, turbulence);
    if (!plant.isLinear()) {
      guardDomains(own, named(inputs, turbulence));
    }
    List<Node> derivatives =
        IntStream.range(0, state.size())
            .mapToObj(i -> own.get(i).plus(graph.lower(graph.loop().disturbance().get(i), signals)))
            .toList();
    List<Node> initial = initialState();
    return IntStream.range(0, state.size())
        .mapToObj(i -> new DaeSystem.State(state.get(i), initial.get(i), derivatives.get(i)))
        .toList();
  }

  /**
   * The states, these values of the inputs and the turbulence, and the definitions, by their names.
   */
  Map<String, Node> named(List<Node> inputs, Map<String, Node> turbulence) {
    return terms.withDefinitions(inputs, turbulence);
  }

  /**
   * In the order written, so that the first formula without a value is the one that a reason names.
   */
  private void guardDomains(List<Node> rates, Map<String, Node> names) {
    Set<Node> needed = Set.copyOf(Graph.reach(rates, node -> false));
    for (Definition definition : plant.definitions()) {
      Node value = Objects.requireNonNull(names.get(definition.name()));
      if (needed.contains(value)) {
        graph.finite(value, "the definition '" + definition.name() + "'");
      }
    }
    IntStream.range(0, rates.size())
        .forEach(i -> graph.finite(rates.get(i), "the derivative of " + plant.states().get(i)));
  }
}
