package org.faultfunnel.simulation;

import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Actuators;
import org.faultfunnel.model.ClosedLoop;
import org.faultfunnel.simulation.Cells.Pace;
import org.faultfunnel.theory.WeightGraph;

/**
 * The closed loop as M ẏ = F(t, y), in the state and the demand, y = (x, w). The demand is an
 * algebraic unknown, which takes the last gain's pole out of the equations.
 *
 * @param demand w at a stage
 */
record Equations(
    ClosedLoop loop, WeightGraph weight, List<Node> demand, ClosedLoop.Response response) {
  /** Binds the loop's variables to cells. */
  static Equations of(ClosedLoop loop, Cells cells) {
    loop.scenario().forEach(variable -> cells.bind(variable, Pace.RUN));
    cells.bindStaged(loop.time(), Pace.TIME);
    for (Actuators.Lock lock : loop.locks()) {
      cells.bind(lock.engaged(), Pace.TIME);
      cells.bind(lock.position(), Pace.TIME);
    }
    loop.state().forEach(variable -> cells.bindStaged(variable, Pace.STATE));
    List<Node> demand = cells.staged(loop.lastLevel().error().size());
    WeightGraph weight = WeightGraph.of(loop);
    return new Equations(loop, weight, demand, loop.respond(weight.matrix(), demand));
  }

  int states() {
    return loop.state().size();
  }

  double duration() {
    return loop.loop().duration();
  }

  double gainLimit() {
    return loop.loop().controller().gainLimit();
  }

  /** y at a stage. */
  List<Node> unknowns() {
    return Stream.concat(loop.state().stream(), demand.stream()).toList();
  }

  /** F at a stage. */
  List<Node> rightSide() {
    return Stream.concat(response.derivative().stream(), loop.mismatch(demand).stream()).toList();
  }
}
