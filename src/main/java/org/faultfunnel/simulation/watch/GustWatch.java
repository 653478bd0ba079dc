package org.faultfunnel.simulation.watch;

import java.util.Arrays;
import java.util.List;
import org.faultfunnel.expression.Application;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.solver.Solution;
import org.jspecify.annotations.Nullable;

/** Ends a run at its start if it has a gust so short that the solver cannot tell its ends apart. */
public final class GustWatch {
  /** Steps end on a gust's start, middle and end, which must be an instant apart. */
  private static final double FEWEST_INSTANTS = 4;

  private final @Nullable Evaluation lengths;

  /** The job's reader has seen to the lengths that are numbers. */
  public GustWatch(List<Application> uses) {
    List<Node> drawn =
        uses.stream()
            .filter(
                use ->
                    use.source() instanceof Expression.Call call
                        && call.operator() == Operator.GUST)
            .map(use -> use.arguments().get(1))
            .filter(length -> !length.isConstant())
            .distinct()
            .toList();
    lengths = drawn.isEmpty() ? null : new Evaluation(drawn);
  }

  public void started(Solution solution) {
    if (lengths != null
        && Arrays.stream(solution.now(lengths))
            .anyMatch(length -> length > 0 && length < FEWEST_INSTANTS * solution.instant())) {
      solution.giveUp("could not start, since a gust was too short to resolve,");
    }
  }
}
