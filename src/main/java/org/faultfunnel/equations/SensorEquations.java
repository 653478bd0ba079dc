package org.faultfunnel.equations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Application;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.flight.Sensor;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;

/** What the law sees of each state: measured = faults(lagged + bias) + noise·z. */
public final class SensorEquations {
  private final LoopGraph graph;
  private final PlantEquations plant;
  private final List<FaultEquation> inOrderOfActing;
  private final List<DaeSystem.State> filters = new ArrayList<>();
  private final List<Clock.Noise> noise = new ArrayList<>();
  private final Map<Node, Node> lagged = new LinkedHashMap<>();
  private final Map<Node, Node> measured = new LinkedHashMap<>();

  public SensorEquations(LoopGraph graph, PlantEquations plant, RandomStreams streams) {
    this.graph = graph;
    this.plant = plant;
    inOrderOfActing = FaultEquation.of(graph, FaultTarget.Kind.SENSOR);
    for (int state : graph.loop().sensedStates()) {
      Sensor sensor =
          graph.loop().flight().sensor(state).orElse(new Sensor(state, null, null, null));
      measured.put(plant.state().get(state), measure(sensor, streams));
    }
  }

  /** These functions of the true state, at the measured state. */
  public List<Node> measured(List<Node> values) {
    return Graph.substitute(values, measured);
  }

  /**
   * What a law's expressions may name: the measured states, and the references with their rates.
   */
  public Map<String, Node> readings() {
    Map<String, Node> names = graph.references();
    List<Node> states = measured(plant.state());
    IntStream.range(0, states.size())
        .forEach(i -> names.put(graph.loop().plant().states().get(i), states.get(i)));
    return names;
  }

  /** These uses of functions as the law sees them. */
  public List<Application> measuredUses(List<Application> uses) {
    return uses.stream()
        .map(
            use ->
                new Application(
                    use.source(), measured(use.arguments()), measured(List.of(use.value())).get(0)))
        .toList();
  }

  /** A cascade as the law sees it. */
  public Cascade measured(Cascade cascade) {
    return new Cascade(
        cascade.outputs(),
        cascade.levels().stream()
            .map(
                level ->
                    new FunnelLevel(
                        level.phi(),
                        measured(level.error()),
                        measured(List.of(level.gain())).get(0)))
            .toList());
  }

  /** These functions of the true state, at the state behind the sensors' lags alone. */
  public List<Node> lagged(List<Node> values) {
    return Graph.substitute(values, lagged);
  }

  public List<DaeSystem.State> states() {
    return List.copyOf(filters);
  }

  public List<Clock.Noise> noise() {
    return List.copyOf(noise);
  }

  /** One for each lock. A reading does not jump when it freezes. */
  public List<DaeSystem.Hold> holds() {
    return inOrderOfActing.stream()
        .filter(fault -> fault.type().isJump())
        .map(fault -> fault.hold(false))
        .toList();
  }

  private Node measure(Sensor sensor, RandomStreams streams) {
    String name = graph.loop().plant().states().get(sensor.state());
    Node truth = plant.state().get(sensor.state());
    Node signal = truth;
    if (sensor.lag() != null) {
      Node lag = graph.positive(sensor.lag(), "the lag of the sensor of " + name);
      signal = graph.graph().variable();
      lagged.put(truth, signal);
      filters.add(
          new DaeSystem.State(
              signal,
              plant.initialState().get(sensor.state()),
              truth.minus(signal).times(lag.reciprocal())));
    }
    signal = sensor.bias() == null ? signal : signal.plus(graph.lower(sensor.bias()));
    for (FaultEquation fault : inOrderOfActing) {
      signal = fault.index() == sensor.state() ? fault.apply(signal) : signal;
    }
    for (CustomFault fault : graph.loop().customFaults()) {
      signal =
          fault.target().equals(FaultTarget.sensor(sensor.state()))
              ? graph.through(fault, signal)
              : signal;
    }
    if (sensor.noise() == null) {
      return signal;
    }
    Clock.Noise normal = streams.atEachTick(name, 0);
    noise.add(normal);
    String complaint = "the noise of the sensor of " + name + " was below 0";
    return signal.plus(
        graph.within(sensor.noise(), Double.POSITIVE_INFINITY, complaint).times(normal.variable()));
  }
}
