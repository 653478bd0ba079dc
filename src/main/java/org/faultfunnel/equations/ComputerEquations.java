package org.faultfunnel.equations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.solver.Clock;

/** A flight computer: the commands in effect, and the clock that renews them. */
public record ComputerEquations(List<Node> commands, Clock clock) {
  /**
   * The computer that holds and delays these commands.
   *
   * @param computed the law's commands, as functions of the time, the state and the noise
   * @param gains watched at each tick, as the commands are
   */
  public static ComputerEquations of(
      LoopGraph graph,
      Computer computer,
      List<Node> computed,
      List<Node> gains,
      List<Clock.Noise> noise) {
    // Redundant actuators often get the very same command, which is then held once.
    Map<Node, Node> held = new LinkedHashMap<>();
    computed.forEach(command -> held.computeIfAbsent(command, absent -> graph.graph().variable()));
    String complaint =
        "the computer's delay was not from 0 to " + Computer.MOST_PERIODS_OF_DELAY + " periods";
    Clock clock =
        new Clock(
            computer.period(),
            graph.within(computer.delay(), computer.longestDelay(), complaint),
            noise,
            held.entrySet().stream()
                .map(each -> new Clock.Output(each.getValue(), each.getKey()))
                .toList(),
            Stream.concat(computed.stream(), gains.stream()).distinct().toList());
    return new ComputerEquations(
        computed.stream().map(command -> Objects.requireNonNull(held.get(command))).toList(),
        clock);
  }
}
