package org.faultfunnel.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.solver.system.Clock;

/** A flight computer: the commands in effect, without the trim, and the clock that renews them. */
public record ComputerEquations(List<Node> commands, Clock clock) {
  /**
   * The computer that holds and delays these commands.
   *
   * @param computed the law's commands, as functions of the time, the state, its own states and the
   *     noise
   * @param watched at each tick
   */
  public static ComputerEquations of(
      LoopGraph graph,
      Computer computer,
      List<Node> computed,
      List<Clock.DiscreteState> states,
      List<Node> watched,
      List<Clock.Noise> noise) {
    // Redundant actuators often get the very same command, which is then held once.
    Map<Node, Node> held = new LinkedHashMap<>();
    computed.stream()
        .filter(command -> !command.is(0))
        .forEach(command -> held.computeIfAbsent(command, absent -> graph.graph().variable()));
    String complaint =
        "the computer's delay was not from 0 to " + Computer.MOST_PERIODS_OF_DELAY + " periods";
    Clock clock =
        new Clock(
            computer.period(),
            graph.within(computer.delay(), computer.longestDelay(), complaint),
            noise,
            states,
            held.entrySet().stream()
                .map(each -> new Clock.Output(each.getValue(), each.getKey()))
                .toList(),
            watched.stream().distinct().toList());
    return new ComputerEquations(
        computed.stream().map(command -> held.getOrDefault(command, command)).toList(), clock);
  }
}
