package org.faultfunnel.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Application;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.flight.Monitor;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.solver.system.DaeSystem;

/** The graph in which all parts of a loop write their equations, with its time and its scenario. */
public final class LoopGraph {
  /** How the reason starts for which a run ends when one of its values ceases to exist. */
  public static final String OUTSIDE_DOMAIN = "ended, since ";

  private final Loop loop;
  private final Graph graph = new Graph();
  private final Node time = graph.variable();
  private final Lowering lowering = new Lowering(time);
  private final List<ScenarioLayout.Column> columns;
  private final Map<String, Node> scenario = new LinkedHashMap<>();
  private final Map<String, Node> constants = new HashMap<>();
  private final List<Node> trimUnknowns;
  private final Map<Node, Integer> indices = new HashMap<>();

  private final List<DaeSystem.Guard> guards = new ArrayList<>();

  public LoopGraph(Loop loop) {
    this.loop = loop;
    columns = new ScenarioLayout(loop).columns();
    columns.forEach(column -> scenario.put(column.name(), graph.variable()));
    scenario.values().forEach(variable -> indices.put(variable, indices.size()));
    constants.putAll(scenario);
    List<String> unknowns = loop.trim().names();
    trimUnknowns = graph.variables(unknowns.size());
    IntStream.range(0, unknowns.size())
        .forEach(i -> constants.put(unknowns.get(i), trimUnknowns.get(i)));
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

  /** One variable for each. They are constant in a run, as the scenario is. */
  public List<Node> trimUnknowns() {
    return trimUnknowns;
  }

  /** The scenario and the trim's unknowns, by name. */
  Map<String, Node> constants() {
    return constants;
  }

  /** For each input, the value that its commands are added to. */
  List<Node> trimInputs() {
    return IntStream.range(0, loop.plant().inputs().size())
        .mapToObj(i -> lower(loop.trim().input(i)))
        .toList();
  }

  /** A law's commands, added to the trim. */
  public List<Node> trimmed(List<Node> commands) {
    List<Node> trim = trimInputs();
    return IntStream.range(0, trim.size())
        .mapToObj(i -> commands.get(i).plus(trim.get(i)))
        .toList();
  }

  /** Each output's reference and its rate, by their names in expressions. */
  Map<String, Node> references() {
    Map<String, Node> names = new HashMap<>();
    List<Node> references = lower(loop.reference());
    List<Node> rates = Derivatives.by(references, time);
    for (int j = 0; j < references.size(); j++) {
      String output = loop.plant().outputs().get(j);
      names.put(Monitor.reference(output), references.get(j));
      names.put(Monitor.referenceRate(output), rates.get(j));
    }
    return names;
  }

  /** Of the parameters and the trim's unknowns. */
  public Map<Node, Double> nominalValues() {
    Map<Node, Double> values = new HashMap<>();
    Stream.concat(loop.parameters().stream().map(Parameter::name), loop.trim().names().stream())
        .forEach(name -> values.put(constants.get(name), loop.nominal(name)));
    return values;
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

  /** Every use of a function or a table in the expressions that were lowered so far. */
  public List<Application> applications() {
    return lowering.applications();
  }

  /**
   * One for each number that could leave its range, in the order in which the parts asked for them.
   */
  public List<DaeSystem.Guard> guards() {
    return List.copyOf(guards);
  }

  /** A number that must be above 0. A run in which it is not ends at once, and names it. */
  Node positive(Expression expression, String name) {
    Node value = lower(expression);
    require(graph.constant(0).isBelow(value), name + " was not above 0");
    return value;
  }

  /** A number from 0 to {@code most}. */
  public Node within(Expression expression, double most, String complaint) {
    Node value = lower(expression);
    require(value.ifBelow(0, graph.constant(0), value.isBelow(graph.constant(most))), complaint);
    return value;
  }

  /** A value of the run that may leave its domain. The run then ends, and names it. */
  public Node finite(Node value, String name) {
    if (!value.isConstant() || !Double.isFinite(value.value())) {
      Node isFinite = value.abs().isBelow(graph.constant(Double.POSITIVE_INFINITY));
      guards.add(
          new DaeSystem.Guard(
              isFinite.oneMinus(), OUTSIDE_DOMAIN + name + " had no finite value,"));
    }
    return value;
  }

  private void require(Node holds, String complaint) {
    if (!holds.is(1)) {
      guards.add(
          new DaeSystem.Guard(holds.oneMinus(), "could not start, since " + complaint + ","));
    }
  }

  /** v ← gain·v + adds. */
  Node through(CustomFault fault, Node signal) {
    return lower(fault.gain())
        .times(signal)
        .plus(lower(fault.adds(), Map.of(CustomFault.SIGNAL, signal)));
  }

  Lowering lowering() {
    return lowering;
  }

  Node value(String column) {
    return Objects.requireNonNull(scenario.get(column));
  }

  public Node lower(Expression expression) {
    return lowering.lower(expression, constants);
  }

  /** For an expression that may also name these signals. */
  public Node lower(Expression expression, Map<String, Node> signals) {
    Map<String, Node> names = new HashMap<>(constants);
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
