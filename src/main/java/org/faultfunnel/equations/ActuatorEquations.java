package org.faultfunnel.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.flight.Servo;
import org.faultfunnel.solver.system.DaeSystem;
import org.hipparchus.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/**
 * The way from commands to delivered inputs: faults, stops, servos, custom faults and the mixing.
 */
public final class ActuatorEquations {
  /** The delivered inputs, and for each the signals that reach its stops. */
  public record Delivery(
      List<Node> inputs, List<List<Node>> beforeStops, List<ServoEquations> servos) {}

  private final LoopGraph graph;
  private final Loop loop;
  private final List<FaultEquation> inOrderOfActing;

  public ActuatorEquations(LoopGraph graph) {
    this.graph = graph;
    loop = graph.loop();
    inOrderOfActing = FaultEquation.of(graph, FaultTarget.Kind.ACTUATOR);
  }

  /** To be called once. */
  public Delivery deliver(List<Node> commands) {
    List<Node> signals = new ArrayList<>(commands);
    for (FaultEquation fault : faults(FaultType.Stage.BEFORE_STOPS)) {
      if (!jamsServo(fault)) {
        signals.set(fault.index(), fault.apply(signals.get(fault.index())));
      }
    }
    List<List<Node>> beforeStops = new ArrayList<>();
    List<ServoEquations> servos = new ArrayList<>();
    for (int i = 0; i < signals.size(); i++) {
      Node position = signals.get(i);
      Servo servo = loop.flight().servo(i).orElse(null);
      if (servo == null) {
        beforeStops.add(List.of(position));
      } else {
        Node isFree = isFree(i);
        ServoEquations equations =
            new ServoEquations(
                graph,
                servo,
                withinStops(i, position),
                factor(FaultType.Stage.SERVO_RATE, i),
                isFree);
        servos.add(equations);
        // A first-order servo only approaches the stop that it is driven against, so its demand
        // counts.
        Node demand = isFree.choose(position, graph.trimInputs().get(i));
        beforeStops.add(
            staysWithinStops(servo)
                ? List.of(demand)
                : List.of(isFree.choose(position, equations.position()), equations.position()));
        position = equations.position();
      }
      signals.set(i, weakened(i, staysWithinStops(servo) ? position : withinStops(i, position)));
    }
    for (CustomFault fault : customFaults()) {
      int input = fault.target().index();
      signals.set(input, graph.through(fault, signals.get(input)));
    }
    return new Delivery(graph.graph().multiply(mixing(), signals), beforeStops, servos);
  }

  /** One for each lock. Its source is known after {@link #deliver}. */
  public List<DaeSystem.Hold> holds(boolean commandsJump) {
    return inOrderOfActing.stream()
        .filter(fault -> fault.type().isJump())
        .map(fault -> fault.hold(commandsJump || jamsServo(fault)))
        .toList();
  }

  /** The paper's L(t), by rows: what is left of each command, then the mixing. */
  public List<List<Node>> reliability() {
    List<Node> shares = IntStream.range(0, loop.stops().size()).mapToObj(this::share).toList();
    return mixing().stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(j -> row.get(j).times(shares.get(j)))
                    .toList())
        .toList();
  }

  /** The largest share of its travel that any actuator uses; 1 is a stop. */
  public Node travelUsed(Delivery delivery) {
    Node used = graph.graph().constant(0);
    for (int i = 0; i < loop.stops().size(); i++) {
      Stops stops = loop.stops().get(i);

      double half = (stops.high() - stops.low()) / 2;
      double unit = Double.isFinite(half) && half > 0 ? half : 1;
      for (Node signal : delivery.beforeStops().get(i)) {
        // Measured from the stop, so that a position on it gives exactly 1.
        if (Double.isFinite(stops.high())) {
          used = used.max(signal.plus(-stops.high()).times(1 / unit).plus(1));
        }
        if (Double.isFinite(stops.low())) {
          used = used.max(signal.plus(-stops.low()).times(-1 / unit).plus(1));
        }
      }
    }
    return used;
  }

  /**
   * A bound on the size of a delivered input. A built-in fault takes it to its stops, or to −trim.
   */
  public double largestInput(int input) {
    Stops stops = loop.stops().get(input);
    Expression trim = loop.plant().inputTrim().get(input);
    boolean isUnbounded =
        loop.mixing() != null
            || !trim.names().isEmpty()
            || customFaults().stream().anyMatch(fault -> fault.target().index() == input);
    double travel = Math.max(Math.abs(stops.low()), Math.abs(stops.high()));
    return isUnbounded
        ? Double.POSITIVE_INFINITY
        : Math.max(travel, Math.abs(trim.evaluate(loop::nominal)));
  }

  private Node withinStops(int input, Node signal) {
    Stops stops = loop.stops().get(input);
    return signal.min(stops.high()).max(stops.low());
  }

  /**
   * A first-order servo does not overshoot, so one that starts between its stops never passes them.
   * A run whose trim lies beyond them does not start.
   */
  private boolean staysWithinStops(@Nullable Servo servo) {
    return servo != null
        && servo.response() instanceof Servo.FirstOrder
        && (loop.trim().isGiven() || loop.stops().get(servo.input()).allow(0));
  }

  /** Decay and loss scale the input's absolute value: (v + trim)·factor − trim. */
  private Node weakened(int input, Node signal) {
    Node factor = factor(FaultType.Stage.AFTER_STOPS, input);
    return loop.plant().hasTrim(input)
        ? signal
            .times(factor)
            .plus(graph.lower(loop.plant().inputTrim().get(input)).times(factor.plus(-1)))
        : signal.times(factor);
  }

  /** With a servo, a lock stops the surface itself, and not its command. */
  private boolean jamsServo(FaultEquation fault) {
    return fault.type().isJump() && loop.flight().servo(fault.index()).isPresent();
  }

  /** A flag: whether the servo's surface can still move. */
  private Node isFree(int input) {
    return inOrderOfActing.stream()
        .filter(fault -> fault.index() == input && jamsServo(fault))
        .map(FaultEquation::isAhead)
        .reduce(graph.graph().constant(1), Node::times);
  }

  private Node share(int input) {
    Node share = factor(FaultType.Stage.AFTER_STOPS, input);
    for (FaultEquation fault : faults(FaultType.Stage.BEFORE_STOPS)) {
      share =
          fault.index() == input
              ? share.times(jamsServo(fault) ? fault.isAhead() : fault.share())
              : share;
    }
    for (CustomFault fault : customFaults()) {
      share = fault.target().index() == input ? share.times(graph.lower(fault.gain())) : share;
    }
    return share;
  }

  /** The product of a stage's factors. It depends on time alone, so it is computed apart. */
  private Node factor(FaultType.Stage stage, int input) {
    Node factor = graph.graph().constant(1);
    for (FaultEquation fault : faults(stage)) {
      factor = fault.index() == input ? fault.apply(factor) : factor;
    }
    return factor;
  }

  private List<FaultEquation> faults(FaultType.Stage stage) {
    return inOrderOfActing.stream().filter(fault -> fault.type().stage() == stage).toList();
  }

  private List<CustomFault> customFaults() {
    return loop.customFaults().stream().filter(fault -> fault.target().isActuator()).toList();
  }

  private List<List<Node>> mixing() {
    ExpressionMatrix given = loop.mixing();
    return given != null
        ? graph.lower(given)
        : graph
            .graph()
            .constants(MatrixUtils.createRealIdentityMatrix(loop.stops().size()).getData());
  }
}
