package org.faultfunnel.equations;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Slopes;
import org.faultfunnel.model.Loop;

/**
 * The plant by itself at its nominal trim, or at its initial state if it has none: its
 * linearisation, and what reaches each output's derivatives.
 *
 * <p>A signal reaches a value unless the derivative by it vanishes as a formula. So a path that is
 * closed at the trim, but open elsewhere, counts.
 */
public final class LocalModel {
  /** No job may have more funnels. */
  private static final int HIGHEST_DEGREE = 8;

  private final Loop loop;
  private final Node time;
  private final List<Node> state;
  private final List<Node> inputs;
  private final Map<String, Node> turbulence = new LinkedHashMap<>();
  private final List<Node> rates;
  private final List<Node> outputs;
  private final Map<Node, Double> point;

  public LocalModel(Loop loop) {
    this.loop = loop;
    LoopGraph graph = new LoopGraph(loop);
    time = graph.time();
    state = graph.graph().variables(loop.plant().states().size());
    inputs = graph.graph().variables(loop.plant().inputs().size());
    loop.flight().turbulenceNames().forEach(name -> turbulence.put(name, graph.graph().variable()));
    PlantTerms terms = new PlantTerms(loop.plant(), graph.lowering(), graph.constants(), state);
    rates = terms.rates(inputs, turbulence);
    outputs = terms.outputs(inputs, turbulence);
    point = graph.nominalValues();
    IntStream.range(0, state.size())
        .forEach(i -> point.put(state.get(i), loop.initialState().get(i).evaluate(loop::nominal)));
    IntStream.range(0, inputs.size())
        .forEach(i -> point.put(inputs.get(i), loop.trim().input(i).evaluate(loop::nominal)));
  }

  public double[] outputs() {
    return at(outputs);
  }

  /** ∂ẋ/∂x. */
  public double[][] a() {
    return slopes(rates, state);
  }

  /**
   * The first derivative of this output that an input reaches; empty if there is none that a job
   * could use.
   */
  public OptionalInt degree(int output) {
    Set<Node> upstream = new HashSet<>(Set.of(outputs.get(output)));
    for (int order = 0; order < HIGHEST_DEGREE; order++) {
      Set<Node> needed = Set.copyOf(Graph.reach(upstream, node -> false));
      IntStream.range(0, state.size())
          .filter(i -> needed.contains(state.get(i)))
          .mapToObj(rates::get)
          .forEach(upstream::add);
    }
    // Each derivative is several times larger than the last, so none is taken in vain.
    if (Collections.disjoint(Graph.reach(upstream, node -> false), inputs)) {
      return OptionalInt.empty();
    }
    return IntStream.rangeClosed(0, HIGHEST_DEGREE)
        .filter(
            order -> inputs.stream().anyMatch(input -> reaches(input, derivative(output, order))))
        .findFirst();
  }

  /**
   * The slope of this derivative of an output by each input. At its degree, that is its row of Γ.
   */
  public double[] gain(int output, int order) {
    return slopes(List.of(derivative(output, order)), inputs)[0];
  }

  /** The name of an input, a turbulence entry or time that reaches this derivative of an output. */
  public Optional<String> signalIn(int output, int order) {
    Map<String, Node> signals = new LinkedHashMap<>();
    IntStream.range(0, inputs.size())
        .forEach(i -> signals.put(loop.plant().inputs().get(i), inputs.get(i)));
    signals.putAll(turbulence);
    signals.put(Expression.TIME, time);
    Node derivative = derivative(output, order);
    return signals.entrySet().stream()
        .filter(each -> reaches(each.getValue(), derivative))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /**
   * Whether a disturbance of this state would reach an output before its derivative of this order.
   */
  public boolean disturbsBefore(int stateIndex, int output, int order) {
    return IntStream.range(0, order - 1)
        .anyMatch(lower -> reaches(state.get(stateIndex), derivative(output, lower)));
  }

  private Node derivative(int output, int order) {
    Map<Node, Node> motion = new HashMap<>();
    IntStream.range(0, state.size()).forEach(i -> motion.put(state.get(i), rates.get(i)));
    List<Node> value = List.of(outputs.get(output));
    for (int taken = 0; taken < order; taken++) {
      value = Derivatives.along(value, motion);
    }
    return value.get(0);
  }

  private static boolean reaches(Node signal, Node value) {
    return !Derivatives.by(List.of(value), signal).get(0).is(0);
  }

  private double[][] slopes(List<Node> values, List<Node> variables) {
    List<Node> moving = Stream.concat(state.stream(), inputs.stream()).toList();
    return Slopes.of(values, variables, moving, variable -> point.getOrDefault(variable, 0.0))
        .matrix();
  }

  private double[] at(List<Node> values) {
    return new Evaluation(values).at(variable -> point.getOrDefault(variable, 0.0));
  }
}
