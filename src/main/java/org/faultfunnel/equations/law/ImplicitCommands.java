package org.faultfunnel.equations.law;

import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.equations.LoopGraph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.Loop;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * A continuous law with its commands as algebraic unknowns. They then stand between a large plant
 * and its feedback, so the plant's own block of the Jacobian stays constant, as it does under the
 * funnel law.
 */
public record ImplicitCommands(ControlLaw law, List<Node> commands) implements ControlLaw {
  /** A smaller plant is solved faster without further unknowns. */
  private static final int FEWEST_STATES = 16;

  /** A loop with a clock is left as it is, since it could then take no explicit steps. */
  public static ControlLaw whereFaster(ControlLaw law, LoopGraph graph) {
    Loop loop = graph.loop();
    boolean hasClock = loop.flight().computer() != null || !loop.flight().turbulence().isEmpty();
    return hasClock || !law.algebraics().isEmpty() || loop.plant().states().size() < FEWEST_STATES
        ? law
        : new ImplicitCommands(law, graph.graph().variables(law.commands().size()));
  }

  @Override
  public List<DaeSystem.State> states() {
    return law.states();
  }

  @Override
  public List<DaeSystem.Algebraic> algebraics() {
    List<Node> computed = law.commands();
    return IntStream.range(0, computed.size())
        .mapToObj(
            i ->
                new DaeSystem.Algebraic(
                    commands.get(i), computed.get(i).minus(commands.get(i)), computed.get(i)))
        .toList();
  }
}
