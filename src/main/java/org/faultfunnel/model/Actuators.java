package org.faultfunnel.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Lowering;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.hipparchus.linear.MatrixUtils;

/**
 * The way from commands to delivered inputs, through faults and stops. Each onset is written with 1
 * − s, so that a command of 1e8 does not swallow the position that replaces it.
 */
public final class Actuators {
  /** From {@code time} on, the integrator sets {@code engaged} to 1 and holds the position. */
  public record Lock(Node time, Node engaged, Node position) {}

  /** The delivered inputs, and the signals that reach each lock and each actuator's stops. */
  record Delivery(List<Node> inputs, List<Node> beforeLocks, List<Node> beforeStops) {}

  private final Loop loop;
  private final Node time;
  private final Graph graph;
  private final Lowering lowering;
  private final Map<String, Node> scenario;
  private final List<Fault> inOrderOfActing;
  private final List<Lock> locks = new ArrayList<>();
  private final Map<String, Integer> lockIndices = new HashMap<>();

  Actuators(Loop loop, Node time, Lowering lowering, Map<String, Node> scenario) {
    this.loop = loop;
    this.time = time;
    this.graph = time.graph();
    this.lowering = lowering;
    this.scenario = scenario;
    inOrderOfActing = loop.faults().stream().sorted(Comparator.comparing(Fault::type)).toList();
    for (Fault fault : inOrderOfActing) {
      if (fault.type() == FaultType.LOCK) {
        lockIndices.put(fault.name(), locks.size());
        locks.add(new Lock(field(fault, FaultField.TIME), graph.variable(), graph.variable()));
      }
    }
  }

  /** The value that stands in for a field of a fault that does not occur, and disarms it. */
  public static double absent(FaultField field) {
    return switch (field) {
      case TIME -> 1e30;
      case SHARPNESS -> 1;
      case LEVEL, OFFSET, AMPLITUDE, FREQUENCY, POSITION, REMAINING -> 0;
    };
  }

  List<Lock> locks() {
    return List.copyOf(locks);
  }

  Delivery deliver(List<Node> commands) {
    List<Node> signals = new ArrayList<>(commands);
    List<Node> beforeLocks = new ArrayList<>();
    for (Fault fault : inOrderOfActing) {
      Node signal = signals.get(fault.actuator());
      if (fault.type() == FaultType.LOCK) {
        beforeLocks.add(signal);
      }
      signals.set(fault.actuator(), beforeStops(fault, signal));
    }
    List<Node> beforeStops = List.copyOf(signals);
    for (int i = 0; i < signals.size(); i++) {
      Stops stops = loop.stops().get(i);
      signals.set(i, signals.get(i).min(stops.high()).max(stops.low()).times(efficiency(i)));
    }
    for (CustomFault fault : loop.customFaults()) {
      Node signal = signals.get(fault.actuator());
      Map<String, Node> names = new HashMap<>(scenario);
      names.put(CustomFault.SIGNAL, signal);
      signals.set(
          fault.actuator(),
          lowering
              .lower(fault.gain(), scenario)
              .times(signal)
              .plus(lowering.lower(fault.adds(), names)));
    }
    return new Delivery(graph.multiply(mixing(), signals), List.copyOf(beforeLocks), beforeStops);
  }

  /** The paper's L(t), by rows: what is left of each command, then the mixing. */
  List<List<Node>> reliability() {
    List<Node> shares = IntStream.range(0, loop.stops().size()).mapToObj(this::share).toList();
    return mixing().stream()
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(j -> row.get(j).times(shares.get(j)))
                    .toList())
        .toList();
  }

  private Node share(int actuator) {
    Node share = efficiency(actuator);
    for (Fault fault : inOrderOfActing) {
      if (fault.actuator() == actuator) {
        share =
            switch (fault.type()) {
              case SATURATION, STUCK -> share.times(intact(fault));
              case LOCK -> share.times(lock(fault).engaged().from(1));
              case BIAS, OSCILLATION, DECAY, LOSS -> share;
            };
      }
    }
    for (CustomFault fault : loop.customFaults()) {
      share =
          fault.actuator() == actuator
              ? share.times(lowering.lower(fault.gain(), scenario))
              : share;
    }
    return share;
  }

  private List<List<Node>> mixing() {
    ExpressionMatrix given = loop.mixing();
    if (given != null) {
      return given.rows().stream()
          .map(row -> row.stream().map(entry -> lowering.lower(entry, scenario)).toList())
          .toList();
    }
    return graph.constants(MatrixUtils.createRealIdentityMatrix(loop.stops().size()).getData());
  }

  private Node beforeStops(Fault fault, Node signal) {
    return switch (fault.type()) {
      case SATURATION -> {
        Node level = field(fault, FaultField.LEVEL);
        yield replace(fault, signal, signal.min(level).max(level.negated()));
      }
      case BIAS -> signal.plus(intact(fault).from(1).times(field(fault, FaultField.OFFSET)));
      case OSCILLATION -> {
        Node angle =
            field(fault, FaultField.FREQUENCY)
                .times(2 * Math.PI)
                .times(time.minus(field(fault, FaultField.TIME)));
        Node wave = field(fault, FaultField.AMPLITUDE).times(angle.apply(Operation.SIN));
        yield signal.plus(intact(fault).from(1).times(wave));
      }
      case STUCK -> replace(fault, signal, field(fault, FaultField.POSITION));
      case LOCK -> lock(fault).engaged().choose(lock(fault).position(), signal);
      case DECAY, LOSS -> signal;
    };
  }

  /** The product of the factors that act after the stops. */
  private Node efficiency(int actuator) {
    Node product = graph.constant(1);
    for (Fault fault : inOrderOfActing) {
      if (fault.actuator() == actuator && fault.type() == FaultType.DECAY) {
        Node remaining = field(fault, FaultField.REMAINING);
        product = product.times(remaining.plus(remaining.from(1).times(intact(fault))));
      } else if (fault.actuator() == actuator && fault.type() == FaultType.LOSS) {
        product = product.times(intact(fault));
      }
    }
    return product;
  }

  /** Exact both before and after the onset. */
  private Node replace(Fault fault, Node signal, Node replacement) {
    return intact(fault).times(signal).plus(intact(fault).from(1).times(replacement));
  }

  /** 1 − s. */
  private Node intact(Fault fault) {
    return lowering.stepDown(field(fault, FaultField.TIME), field(fault, FaultField.SHARPNESS));
  }

  private Lock lock(Fault fault) {
    return locks.get(Objects.requireNonNull(lockIndices.get(fault.name())));
  }

  private Node field(Fault fault, FaultField field) {
    return Objects.requireNonNull(scenario.get(fault.column(field)));
  }
}
