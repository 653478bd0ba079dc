package org.faultfunnel.simulation;

import java.util.List;
import org.faultfunnel.equations.Cascade;
import org.faultfunnel.equations.FunnelLevel;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;

/** A closed loop as an ordinary differential equation, for the benchmark's peers. */
public record ExplicitLoop(
    LoopGraph graph,
    List<FunnelLevel> levels,
    DaeSystem system,
    List<Node> derivatives,
    List<Node> commands,
    List<Node> inputs,
    List<Node> beforeLocks) {
  public static ExplicitLoop of(Loop loop) {
    ClosedLoop closed = new ClosedLoop(loop);
    DaeSystem system = closed.system;
    return new ExplicitLoop(
        closed.graph,
        Cascade.allLevels(closed.cascades),
        system,
        system.explicit(system.states().stream().map(DaeSystem.State::derivative).toList()),
        system.explicit(closed.commands),
        system.explicit(closed.actuators.inputs.stream().map(Signal::value).toList()),
        system.explicit(system.holds().stream().map(DaeSystem.Hold::source).toList()));
  }

  public List<Node> state() {
    return system.states().stream().map(DaeSystem.State::variable).toList();
  }
}
