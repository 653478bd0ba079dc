package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.ClosedLoop;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Stops;

/** All that is watched during a run. */
final class Signals {
  /** The record that {@link #stopUse} starts with, so that lesser peaks cost no steps. */
  static final double NEAR_STOP = 0.99;

  /** ρ_i for each funnel but the last; then the effort s = k ρ, which resolves the gain as well. */
  final List<Signal> levels;

  final List<Signal> commands;
  final List<Signal> inputs;

  /** The largest share of its travel that any actuator uses; 1 is a stop. */
  final Signal stopUse;

  /** At a stage, the value that each lock would hold. */
  final List<Node> beforeLocks;

  /** Samples all of it at one stage. */
  final Assignments observe;

  private final ClosedLoop loop;
  private final double gainLimit;

  Signals(Equations equations, Cells cells) {
    loop = equations.loop();
    gainLimit = equations.gainLimit();
    int inputCount = equations.response().inputs().size();
    // The gain ½ + √(¼ + s²) meets its limit at this effort, just short of the funnel.
    double knee = Math.sqrt(gainLimit * (gainLimit - 1));
    int last = loop.levels().size() - 1;
    levels =
        IntStream.rangeClosed(0, last)
            .mapToObj(i -> i == last ? Signal.smoothExceptAt(cells, knee) : Signal.smooth(cells))
            .toList();
    // Redundant actuators often get the very same command, which is then watched once.
    Map<Node, Signal> byCommand = new HashMap<>();
    commands =
        equations.response().commands().stream()
            .map(command -> byCommand.computeIfAbsent(command, absent -> Signal.smooth(cells)))
            .toList();
    inputs =
        IntStream.range(0, inputCount)
            .mapToObj(j -> Signal.cornered(cells, ceiling(loop.loop(), j)))
            .toList();
    stopUse = Signal.cornered(cells, 1);
    beforeLocks = cells.staged(loop.locks().size());
    observe = new Assignments(cells);
    values(equations.demand(), equations.response())
        .forEach((signal, value) -> observe.set(signal.sample, value));
    observe.set(beforeLocks, equations.response().beforeLocks());
  }

  List<Signal> all() {
    return listed().distinct().toList();
  }

  /** Each signal's value, at this demand. */
  Map<Signal, Node> values(List<Node> demand, ClosedLoop.Response response) {
    List<Node> values = new ArrayList<>();
    loop.levels().stream().limit(levels.size() - 1L).forEach(level -> values.add(level.ratio()));
    values.add(loop.effort(demand));
    values.addAll(response.commands());
    values.addAll(response.inputs());
    values.add(stopUse(response.beforeStops()));
    Map<Signal, Node> bySignal = new LinkedHashMap<>();
    Iterator<Node> next = values.iterator();
    listed().forEachOrdered(signal -> bySignal.put(signal, next.next()));
    return bySignal;
  }

  Signal effort() {
    return levels.get(levels.size() - 1);
  }

  boolean isEffort(int level) {
    return level == levels.size() - 1;
  }

  /** The value of a level's signal at ρ = 1. */
  double boundary(int level) {
    return isEffort(level) ? gainLimit : 1;
  }

  /** The gain k where a level's signal has this value. */
  double gain(int level, double value) {
    return Math.min(
        gainLimit,
        isEffort(level)
            ? 0.5 + Math.sqrt(0.25 + value * value)
            : 1 / Math.max(0, 1 - value * value));
  }

  /** The ratio ρ where a level's signal has this value. */
  double ratio(int level, double value) {
    return isEffort(level) ? value / gain(level, value) : value;
  }

  private Stream<Signal> listed() {
    return Stream.of(levels, commands, inputs, List.of(stopUse)).flatMap(List::stream);
  }

  private Node stopUse(List<Node> signals) {
    Node use = loop.graph().constant(0);
    for (int j = 0; j < signals.size(); j++) {
      Stops stops = loop.loop().stops().get(j);
      double half = (stops.high() - stops.low()) / 2;
      double unit = Double.isFinite(half) && half > 0 ? half : 1;
      // Measured from the stop, so that a position on it gives exactly 1.
      if (Double.isFinite(stops.high())) {
        use = use.max(signals.get(j).plus(-stops.high()).times(1 / unit).plus(1));
      }
      if (Double.isFinite(stops.low())) {
        use = use.max(signals.get(j).plus(-stops.low()).times(-1 / unit).plus(1));
      }
    }
    return use;
  }

  /** No built-in fault takes an input past its stops. */
  private static double ceiling(Loop loop, int input) {
    Stops stops = loop.stops().get(input);
    boolean amplified =
        loop.mixing() != null
            || loop.customFaults().stream().anyMatch(fault -> fault.actuator() == input);
    return amplified
        ? Double.POSITIVE_INFINITY
        : Math.max(Math.abs(stops.low()), Math.abs(stops.high()));
  }
}
