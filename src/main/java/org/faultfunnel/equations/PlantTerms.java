package org.faultfunnel.equations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Plant;

/**
 * A plant's own equations in a graph, whether it has matrices or formulas.
 *
 * @param constants the parameters and the trim's unknowns
 */
record PlantTerms(Plant plant, Lowering lowering, Map<String, Node> constants, List<Node> state) {

  /** Each of these names at 0. */
  static Map<String, Node> calm(List<String> turbulence, Graph graph) {
    return turbulence.stream().collect(Collectors.toMap(name -> name, name -> graph.constant(0)));
  }

  /** All that an expression of the plant may name, but for the definitions. */
  Map<String, Node> signals(List<Node> inputs, Map<String, Node> turbulence) {
    Map<String, Node> names = new HashMap<>(constants);
    names.putAll(turbulence);
    IntStream.range(0, state.size()).forEach(i -> names.put(plant.states().get(i), state.get(i)));
    IntStream.range(0, inputs.size()).forEach(i -> names.put(plant.inputs().get(i), inputs.get(i)));
    return names;
  }

  Map<String, Node> withDefinitions(List<Node> inputs, Map<String, Node> turbulence) {
    Map<String, Node> names = signals(inputs, turbulence);
    plant
        .definitions()
        .forEach(each -> names.put(each.name(), lowering.lower(each.expression(), names)));
    return names;
  }

  /** ẋ, without the disturbance. With no inputs, a plant of matrices gives A x. */
  List<Node> rates(List<Node> inputs, Map<String, Node> turbulence) {
    return plant
        .form()
        .match(
            matrices -> linearRates(matrices, inputs),
            formulas -> lower(formulas.dynamics(), withDefinitions(inputs, turbulence)));
  }

  private List<Node> linearRates(Plant.Matrices matrices, List<Node> inputs) {
    List<Node> drift = times(matrices.a(), state);
    if (inputs.isEmpty()) {
      return drift;
    }
    List<Node> forcing = times(matrices.b(), inputs);
    return IntStream.range(0, drift.size())
        .mapToObj(i -> drift.get(i).plus(forcing.get(i)))
        .toList();
  }

  /**
   * The inputs and the turbulence only give the definitions a value; no output may depend on them.
   */
  List<Node> outputs(List<Node> inputs, Map<String, Node> turbulence) {
    return plant
        .form()
        .match(
            matrices -> times(matrices.c(), state),
            formulas -> lower(formulas.outputs(), withDefinitions(inputs, turbulence)));
  }

  private List<Node> times(ExpressionMatrix matrix, List<Node> vector) {
    Graph graph = state.get(0).graph();
    return graph.multiply(
        matrix.rows().stream().map(row -> lower(row, constants)).toList(), vector);
  }

  private List<Node> lower(List<Expression> expressions, Map<String, Node> names) {
    return expressions.stream().map(each -> lowering.lower(each, names)).toList();
  }
}
