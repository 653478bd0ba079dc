package org.faultfunnel.equations.law;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.FunnelLevel;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.expression.Application;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * A law, flown on a computer that holds and delays its commands. Between the ticks, the loop is
 * open.
 */
public final class SampledLaw implements ControlLaw {
  public final Clock clock;

  /** What a tick computes and the clock watches: the commands with the trim, and the gains. */
  public final List<Node> computed;

  public final List<Node> gains;

  /** The functions and tables that a tick evaluates. */
  public final List<Application> uses;

  private final ControlLaw law;
  private final List<Node> inEffect;

  /**
   * Puts the loop's law on this computer.
   *
   * @param inOutputs the uses of functions in the measured errors
   * @param watchedOfUses what else the clock must watch, given {@link #uses}
   */
  public SampledLaw(
      LoopEquations loop,
      Computer computer,
      List<Application> inOutputs,
      Function<List<Application>, Stream<Node>> watchedOfUses) {
    LoopGraph graph = loop.graph;
    law = loop.law;
    List<Node> changes = DaeSystem.explicit(law.commands(), law.algebraics());
    computed = graph.trimmed(changes);
    gains = Cascade.allLevels(loop.measured).stream().map(FunnelLevel::gain).toList();
    List<Clock.DiscreteState> states = law.statesAtTicks(computer.period());
    uses =
        Application.neededBy(
            Stream.concat(changes.stream(), states.stream().map(Clock.DiscreteState::next))
                .toList(),
            Stream.concat(graph.applications().stream(), inOutputs.stream()).toList());
    List<Node> watched =
        Stream.of(computed.stream(), gains.stream(), watchedOfUses.apply(uses))
            .flatMap(values -> values)
            .distinct()
            .toList();
    // Redundant actuators often get the very same command, which is then held once.
    Map<Node, Node> held = new LinkedHashMap<>();
    changes.stream()
        .filter(command -> !command.is(0))
        .forEach(command -> held.computeIfAbsent(command, absent -> graph.graph().variable()));
    inEffect = changes.stream().map(command -> held.getOrDefault(command, command)).toList();
    String complaint =
        "the computer's delay was not from 0 to " + Computer.MOST_PERIODS_OF_DELAY + " periods";
    clock =
        new Clock(
            computer.period(),
            graph.within(computer.delay(), computer.longestDelay(), complaint),
            loop.sensors.noise(),
            states,
            held.entrySet().stream()
                .map(each -> new Clock.Output(each.getValue(), each.getKey()))
                .toList(),
            watched);
  }

  @Override
  public List<Node> commands() {
    return inEffect;
  }

  @Override
  public List<DaeSystem.Guard> guards() {
    return law.guards();
  }
}
