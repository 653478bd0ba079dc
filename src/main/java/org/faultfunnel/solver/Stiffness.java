package org.faultfunnel.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * Decides whether a system takes explicit steps. Both methods are right; this chooses the faster.
 */
final class Stiffness {
  /**
   * The fastest rate times the period, up to which explicit steps are cheaper. They need about a
   * third of this number in each period, and an implicit method about a dozen that cost five times
   * as much.
   */
  private static final double LARGEST_EXPLICIT = 150;

  private static final int SQUARINGS = 6;

  private Stiffness() {}

  /** By the eigenvalues of ∂f/∂x at the start of each of these runs, with nothing held yet. */
  static boolean allowsExplicitSteps(DaeSystem system, TypicalRuns typical) {
    if (system.clocks().isEmpty() || !system.algebraics().isEmpty()) {
      return false;
    }
    double period =
        system.clocks().stream().mapToDouble(Clock::period).reduce(system.duration(), Math::min);
    List<Node> entries =
        Derivatives.jacobian(system.rightSide(), system.unknowns()).stream()
            .flatMap(List::stream)
            .toList();
    Map<Node, Node> start = new HashMap<>();
    system.states().forEach(state -> start.put(state.variable(), state.initial()));
    return typical
        .values(Graph.substitute(entries, start))
        .allMatch(
            matrix -> fastestRate(matrix, system.states().size()) * period <= LARGEST_EXPLICIT);
  }

  /**
   * The spectral radius, as the limit of ‖Aⁿ‖^(1/n). An eigenvalue solver may fail on the repeated
   * eigenvalues that equal servos give. 0 for a run that cannot start, since it takes no step.
   */
  private static double fastestRate(double[] entries, int size) {
    SimpleMatrix power = new SimpleMatrix(size, size, true, entries);
    double logarithm = 0;
    for (int squarings = 0; squarings <= SQUARINGS; squarings++) {
      double norm = power.normF();
      if (!(norm > 0 && Double.isFinite(norm))) {
        return 0;
      }
      logarithm += Math.scalb(StrictMath.log(norm), -squarings);
      power = power.divide(norm);
      power = power.mult(power);
    }
    return StrictMath.exp(logarithm);
  }
}
