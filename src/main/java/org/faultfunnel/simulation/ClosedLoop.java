package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.ActuatorEquations;
import org.faultfunnel.model.FunnelLevel;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.LoopGraph;
import org.faultfunnel.model.PlantEquations;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.DaeSystem;
import org.faultfunnel.solver.Signal;
import org.faultfunnel.solver.Solution;

/**
 * Joins law, actuators and plant into one system for the solver, and reads a run's results from its
 * solution.
 */
final class ClosedLoop {
  final LoopGraph graph;
  final PlantEquations plant;
  final List<FunnelLevel> levels;
  final DaeSystem system;

  /** One for each funnel, and the signal of each. */
  final List<MarginGauge> gauges;

  final List<Signal> margins;

  /** One for each input. */
  final List<Signal> commands;

  final List<Signal> inputs;

  final Signal travelUsed;

  ClosedLoop(Loop loop) {
    this(loop, (graph, plant, levels, actuators) -> new FunnelLaw(graph, levels, actuators));
  }

  ClosedLoop(Loop loop, ControlLaw.Factory laws) {
    graph = new LoopGraph(loop);
    plant = new PlantEquations(graph);
    levels = FunnelLevel.cascade(graph, plant);
    ActuatorEquations actuators = new ActuatorEquations(graph);
    ControlLaw law = laws.create(graph, plant, levels, actuators);
    List<Node> commanded = law.commands();
    ActuatorEquations.Delivery delivery = actuators.deliver(commanded);
    List<DaeSystem.State> states =
        Stream.concat(plant.driven(delivery.inputs(), commanded).stream(), law.states().stream())
            .toList();

    double gainLimit = loop.controller().gainLimit();
    gauges =
        levels.stream()
            .map(
                level ->
                    law.gauge(level)
                        .orElse(new MarginGauge.OfError(level.phi(), level.error(), gainLimit)))
            .toList();
    margins = gauges.stream().map(MarginGauge::watch).toList();
    // Redundant actuators often get the very same command, which is then watched once.
    Map<Node, Signal> byCommand = new LinkedHashMap<>();
    commands =
        commanded.stream()
            .map(
                command ->
                    byCommand.computeIfAbsent(
                        command, value -> Signal.smooth(value, Tolerances::ofPeak)))
            .toList();
    inputs =
        IntStream.range(0, commanded.size())
            .mapToObj(
                i ->
                    Signal.cornered(
                        delivery.inputs().get(i), Tolerances::ofPeak, 0, actuators.largestInput(i)))
            .toList();
    travelUsed =
        Signal.cornered(
            actuators.travelUsed(delivery), Tolerances::ofPeak, RepeatPolicy.NEAR_STOP, 1);

    List<DaeSystem.ErrorLimit> limits = new ArrayList<>();
    states.forEach(state -> limits.add(Tolerances.ofState(state)));
    IntStream.range(0, gauges.size())
        .forEach(i -> limits.add(Tolerances.ofMargin(gauges.get(i), margins.get(i))));
    commands.forEach(command -> limits.add(Tolerances.ofCommand(command)));
    system =
        new DaeSystem(
            graph.time(),
            loop.duration(),
            graph.scenario(),
            states,
            law.algebraics(),
            actuators.holds(law.reactsToLocks()),
            graph.features(),
            Stream.of(margins, byCommand.values(), inputs, List.of(travelUsed))
                .flatMap(Collection::stream)
                .toList(),
            limits,
            law.guards(),
            "met a funnel that is not positive or a value that is not finite");
  }

  /** The peak so far of ρ for one funnel. */
  double ratio(int funnel, Solution solution) {
    return gauges.get(funnel).ratio(solution.peak(margins.get(funnel)));
  }

  RunResult result(Scenario scenario, Solution solution) {
    double[] least = new double[gauges.size()];
    double[] gains = new double[gauges.size()];
    Arrays.setAll(least, i -> 1 - ratio(i, solution));
    Arrays.setAll(gains, i -> gauges.get(i).gain(solution.peak(margins.get(i))));
    return new RunResult(
        scenario,
        solution.reason(),
        least,
        solution.crossingTime(),
        gains,
        peaks(commands, solution),
        peaks(inputs, solution),
        solution.states(plant.state().size()),
        solution.peak(travelUsed) >= 1,
        solution.steps());
  }

  private static double[] peaks(List<Signal> signals, Solution solution) {
    double[] peaks = new double[signals.size()];
    Arrays.setAll(peaks, i -> solution.peak(signals.get(i)));
    return peaks;
  }
}
