package org.faultfunnel.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;

/** The graph in which all parts of a loop write their equations, with its time and its scenario. */
public final class LoopGraph {
  private final Loop loop;
  private final Graph graph = new Graph();
  private final Node time = graph.variable();
  private final Lowering lowering = new Lowering(time);
  private final List<ScenarioLayout.Column> columns;
  private final Map<String, Node> scenario = new LinkedHashMap<>();
  private final Map<Node, Integer> indices = new HashMap<>();

  public LoopGraph(Loop loop) {
    this.loop = loop;
    columns = new ScenarioLayout(loop).columns();
    columns.forEach(column -> scenario.put(column.name(), graph.variable()));
    scenario.values().forEach(variable -> indices.put(variable, indices.size()));
  }

  public Loop loop() {
    return loop;
  }

  public Graph graph() {
    return graph;
  }

  public Node time() {
    return time;
  }

  /** One variable for each column of the {@link ScenarioLayout}. */
  public List<Node> scenario() {
    return List.copyOf(scenario.values());
  }

  /** The values of {@link #scenario}, with numbers in the fields of faults that do not occur. */
  public double[] scenarioValues(double[] drawn) {
    double[] values = drawn.clone();
    for (int i = 0; i < values.length; i++) {
      FaultField field = columns.get(i).field();
      if (field != null && Double.isNaN(values[i])) {
        values[i] = field.whenAbsent();
      }
    }
    return values;
  }

  /** The value of the time and of each variable of the scenario, for an evaluation. */
  public ToDoubleFunction<Node> values(double[] values, double at) {
    return node -> node.equals(time) ? at : values[Objects.requireNonNull(indices.get(node))];
  }

  /** Where the expressions that were lowered so far change abruptly. */
  public List<Lowering.Feature> features() {
    return lowering.features().stream().distinct().toList();
  }

  Lowering lowering() {
    return lowering;
  }

  Node value(String column) {
    return Objects.requireNonNull(scenario.get(column));
  }

  public Node lower(Expression expression) {
    return lowering.lower(expression, scenario);
  }

  /** For an expression that may also name these signals. */
  Node lower(Expression expression, Map<String, Node> signals) {
    Map<String, Node> names = new HashMap<>(scenario);
    names.putAll(signals);
    return lowering.lower(expression, names);
  }

  List<Node> lower(List<Expression> expressions) {
    return expressions.stream().map(this::lower).toList();
  }

  List<List<Node>> lower(ExpressionMatrix matrix) {
    return matrix.rows().stream().map(this::lower).toList();
  }
}
