package org.faultfunnel.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;

/**
 * The closed loop as one graph: Berger's plant and controller, with a limited gain.
 *
 * <pre>
 *   e_0 = C x − y_ref      e_(i+1) = ė_i + k_i e_i      k_i = 1 / max(1 − φ_i² ‖e_i‖², 1 / limit)
 *   w = −k_(r−1) e_(r−1)   u = K w                      ẋ = A x + B δ(u) + f
 * </pre>
 *
 * <p>The demand w can be had from the errors, next to the gain's pole, or treated as an unknown
 * that zeroes {@link #mismatch}, which has no pole.
 */
public final class ClosedLoop {
  /** One level of the cascade. */
  public record Level(Node phi, List<Node> error, Node ratio, Node gain) {}

  /** What follows from a demand. {@code beforeLocks} has one entry for each of {@link #locks}. */
  public record Response(
      List<Node> commands,
      List<Node> inputs,
      List<Node> beforeLocks,
      List<Node> beforeStops,
      List<Node> derivative) {}

  private final Loop loop;
  private final Graph graph = new Graph();
  private final Node time = graph.variable();
  private final Lowering lowering = new Lowering(time);
  private final Map<String, Node> names = new HashMap<>();
  private final List<Node> scenario;
  private final List<Node> state;
  private final List<Node> drift;

  private final List<Level> levels;
  private final Actuators actuators;

  public ClosedLoop(Loop loop) {
    this.loop = loop;
    List<ScenarioLayout.Column> columns = new ScenarioLayout(loop).columns();
    scenario = graph.variables(columns.size());
    for (int i = 0; i < columns.size(); i++) {
      names.put(columns.get(i).name(), scenario.get(i));
    }
    state = graph.variables(loop.plant().states().size());
    drift = graph.multiply(lower(loop.plant().a()), state);
    levels = cascade();
    actuators = new Actuators(loop, time, lowering, names);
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
    return scenario;
  }

  public List<Node> state() {
    return state;
  }

  public List<Node> initialState() {
    return lower(loop.initialState());
  }

  public List<Level> levels() {
    return levels;
  }

  public Level lastLevel() {
    return levels.get(levels.size() - 1);
  }

  public List<Actuators.Lock> locks() {
    return actuators.locks();
  }

  /** Where the expressions lowered so far change abruptly; complete after {@link #respond}. */
  public List<Lowering.Feature> features() {
    return lowering.features().stream().distinct().toList();
  }

  /** w = −k e, from the state. */
  public List<Node> demand() {
    return lastLevel().error().stream().map(e -> e.times(lastLevel().gain()).negated()).toList();
  }

  /** s = φ ‖w‖ = k ρ at the last level. It rises with ρ, and reaches the gain limit at ρ = 1. */
  public Node effort(List<Node> demand) {
    return lastLevel().phi().times(graph.dot(demand, demand).sqrt());
  }

  /** e + w / k(w). Solving k = 1 / (1 − (s/k)²) gives k = ½ + √(¼ + s²), up to the limit. */
  public List<Node> mismatch(List<Node> demand) {
    Node effortSquared = lastLevel().phi().squared().times(graph.dot(demand, demand));
    Node inverseGain =
        effortSquared.plus(0.25).sqrt().plus(0.5).min(loop.controller().gainLimit()).reciprocal();
    List<Node> error = lastLevel().error();
    return IntStream.range(0, error.size())
        .mapToObj(j -> error.get(j).plus(demand.get(j).times(inverseGain)))
        .toList();
  }

  /** The paper's L(t), by rows. */
  public List<List<Node>> reliability() {
    return actuators.reliability();
  }

  /** With the m×p weight K, by rows. */
  public Response respond(List<List<Node>> weight, List<Node> demand) {
    List<Node> commands = graph.multiply(weight, demand);
    Actuators.Delivery delivery = actuators.deliver(commands);
    Map<String, Node> signals = new HashMap<>(names);
    for (int i = 0; i < state.size(); i++) {
      signals.put(loop.plant().states().get(i), state.get(i));
    }
    for (int i = 0; i < commands.size(); i++) {
      signals.put(loop.plant().inputs().get(i), commands.get(i));
    }
    List<Node> driven = graph.multiply(lower(loop.plant().b()), delivery.inputs());
    List<Node> derivative = new ArrayList<>();
    for (int i = 0; i < state.size(); i++) {
      derivative.add(
          drift
              .get(i)
              .plus(driven.get(i))
              .plus(lowering.lower(loop.disturbance().get(i), signals)));
    }
    return new Response(
        commands,
        delivery.inputs(),
        delivery.beforeLocks(),
        delivery.beforeStops(),
        List.copyOf(derivative));
  }

  private List<Level> cascade() {
    // Below the relative degree, y^(j) = C A^j x: the errors move with the drift A x alone.
    Map<Node, Node> rates = new HashMap<>(Map.of(time, graph.constant(1)));
    for (int i = 0; i < state.size(); i++) {
      rates.put(state.get(i), drift.get(i));
    }
    List<Node> output = graph.multiply(lower(loop.plant().c()), state);
    List<Node> reference = lower(loop.reference());
    List<Node> error =
        IntStream.range(0, output.size())
            .mapToObj(j -> output.get(j).minus(reference.get(j)))
            .toList();
    List<Level> cascade = new ArrayList<>();
    for (Funnel funnel : loop.controller().funnels()) {
      if (!cascade.isEmpty()) {
        Level outer = cascade.get(cascade.size() - 1);
        List<Node> rate = Derivatives.along(outer.error(), rates);
        error =
            IntStream.range(0, rate.size())
                .mapToObj(j -> rate.get(j).plus(outer.gain().times(outer.error().get(j))))
                .toList();
      }
      cascade.add(level(funnel, error));
    }
    return List.copyOf(cascade);
  }

  private Level level(Funnel funnel, List<Node> error) {
    Node given = lowering.lower(funnel.phi(), names);
    // A draw can turn a funnel inside out. NaN ends that run with a reason; squaring would hide it.
    Node phi = given.ifBelow(-1e-9, graph.constant(Double.NaN), given.abs());
    Node normSquared = graph.dot(error, error);
    Node gain =
        given
            .squared()
            .times(normSquared)
            .from(1)
            .max(1 / loop.controller().gainLimit())
            .reciprocal();
    return new Level(phi, error, phi.times(normSquared.sqrt()), gain);
  }

  private List<List<Node>> lower(ExpressionMatrix matrix) {
    return matrix.rows().stream().map(this::lower).toList();
  }

  private List<Node> lower(List<Expression> expressions) {
    return expressions.stream().map(expression -> lowering.lower(expression, names)).toList();
  }
}
