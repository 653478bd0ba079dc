package org.faultfunnel.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.DaeSystem;
import org.hipparchus.linear.MatrixUtils;

/** The way from commands to delivered inputs: faults, stops, custom faults and the mixing. */
public final class ActuatorEquations {
  /** The delivered inputs, and the signals that reach the stops. */
  public record Delivery(List<Node> inputs, List<Node> beforeStops) {}

  private final LoopGraph graph;
  private final Loop loop;
  private final List<FaultTerms> inOrderOfActing;

  public ActuatorEquations(LoopGraph graph) {
    this.graph = graph;
    loop = graph.loop();
    inOrderOfActing =
        loop.faults().stream()
            .sorted(Comparator.comparing(Fault::type))
            .map(fault -> new FaultTerms(fault, graph))
            .toList();
  }

  /** To be called once. */
  public Delivery deliver(List<Node> commands) {
    List<Node> signals = new ArrayList<>(commands);
    for (FaultTerms terms : faults(FaultType.Stage.BEFORE_STOPS)) {
      int actuator = terms.fault().actuator();
      signals.set(actuator, terms.fault().type().apply(signals.get(actuator), terms));
    }
    List<Node> beforeStops = List.copyOf(signals);
    for (int i = 0; i < signals.size(); i++) {
      Stops stops = loop.stops().get(i);
      signals.set(i, signals.get(i).min(stops.high()).max(stops.low()).times(efficiency(i)));
    }
    for (CustomFault fault : loop.customFaults()) {
      Node signal = signals.get(fault.actuator());
      signals.set(
          fault.actuator(),
          graph
              .lower(fault.gain())
              .times(signal)
              .plus(graph.lower(fault.adds(), Map.of(CustomFault.SIGNAL, signal))));
    }
    return new Delivery(graph.graph().multiply(mixing(), signals), beforeStops);
  }

  /** One for each lock. Its source is known after {@link #deliver}. */
  public List<DaeSystem.Hold> holds(boolean needRestart) {
    return inOrderOfActing.stream()
        .filter(terms -> terms.fault().type().isJump())
        .map(terms -> terms.hold(needRestart))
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
      Node signal = delivery.beforeStops().get(i);
      double half = (stops.high() - stops.low()) / 2;
      double unit = Double.isFinite(half) && half > 0 ? half : 1;
      // Measured from the stop, so that a position on it gives exactly 1.
      if (Double.isFinite(stops.high())) {
        used = used.max(signal.plus(-stops.high()).times(1 / unit).plus(1));
      }
      if (Double.isFinite(stops.low())) {
        used = used.max(signal.plus(-stops.low()).times(-1 / unit).plus(1));
      }
    }
    return used;
  }

  /** A bound on the size of a delivered input. No built-in fault takes an input past its stops. */
  public double largestInput(int input) {
    Stops stops = loop.stops().get(input);
    boolean amplified =
        loop.mixing() != null
            || loop.customFaults().stream().anyMatch(fault -> fault.actuator() == input);
    return amplified
        ? Double.POSITIVE_INFINITY
        : Math.max(Math.abs(stops.low()), Math.abs(stops.high()));
  }

  private Node share(int actuator) {
    Node share = efficiency(actuator);
    for (FaultTerms terms : faults(FaultType.Stage.BEFORE_STOPS)) {
      share = terms.fault().actuator() == actuator ? share.times(terms.share()) : share;
    }
    for (CustomFault fault : loop.customFaults()) {
      share = fault.actuator() == actuator ? share.times(graph.lower(fault.gain())) : share;
    }
    return share;
  }

  /**
   * The product of the factors after the stops. It depends on time alone, so it is computed apart.
   */
  private Node efficiency(int actuator) {
    Node factor = graph.graph().constant(1);
    for (FaultTerms terms : faults(FaultType.Stage.AFTER_STOPS)) {
      factor =
          terms.fault().actuator() == actuator ? terms.fault().type().apply(factor, terms) : factor;
    }
    return factor;
  }

  private List<FaultTerms> faults(FaultType.Stage stage) {
    return inOrderOfActing.stream().filter(terms -> terms.fault().type().stage() == stage).toList();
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
