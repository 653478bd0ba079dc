package org.faultfunnel.solver.step;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.routine.Program;
import org.faultfunnel.solver.system.DaeSystem;

/** The routine that accepts or rejects a step, records its peaks, and sizes the next one. */
public final class StepControl {
  /** The longest step and the shortest, as shares of the duration. */
  private static final double LONGEST = 0.02;

  public static final double SHORTEST = 1e-14;

  /** A state this large has diverged, and its squares are still finite. */
  public static final double DIVERGED = 1e100;

  /** The squared error, in tolerances, beyond which nothing from a step is trusted. */
  private static final double WILD_ERROR = 1e4;

  /** The squared error that a step too long for a passage counts as. The next is a third of it. */
  private static final double TOO_LONG = 1e3;

  private static final double SAFETY = 0.8;
  private static final double LEAST_FACTOR = 0.2;
  private static final double GREATEST_FACTOR = 5;

  public final Assignments conclude;

  /** Each bounded signal at the start of the last attempt, from which a crossing is timed. */
  public final List<Node> boundedAtStart;

  public StepControl(Program program, StepState state, StepMethod method, double budget) {
    DaeSystem system = program.system;
    CellLayout cells = program.cells;
    Graph graph = cells.graph();
    conclude = program.routine(Pace.STATE);
    boundedAtStart = state.bounded.stream().map(tracker -> conclude.keep(tracker.current)).toList();
    List<PeakTracker> all = state.trackers;
    List<Node> peaks = new ArrayList<>();
    Node peakErrors = graph.constant(0);
    Node outside = graph.constant(0);
    for (PeakTracker tracker : all) {
      PeakTracker.Estimate estimate = method.estimate(tracker);
      peakErrors = peakErrors.plus(estimate.error().squared());
      if (tracker.signal.hasBoundary()) {
        outside = estimate.peak().ifBelow(tracker.signal.boundary(), outside, graph.constant(1));
      }
      peaks.add(estimate.peak());
    }
    // A sum of squares of errors in tolerances. NaN anywhere rejects the step.
    Node error =
        method.squaredError().plus(peakErrors).over(system.relaxation().apply(state).squared());
    PassageControl passages =
        state.probes.isEmpty() ? null : new PassageControl(system, state, method);
    if (passages != null) {
      error = error.max(passages.isTooLong().times(TOO_LONG));
    }
    Node accepted = error.isBelow(graph.constant(1));
    Node end = cells.at(cells.last(), system.time());
    conclude.setIf(accepted, state.time, end);
    method.advance(accepted, conclude);
    if (passages != null) {
      passages.advance(accepted, conclude);
    }
    for (int j = 0; j < system.states().size(); j++) {
      Node size = state.stateSizes.get(j);
      conclude.set(size, size.max(conclude.valueOf(state.solution.get(j)).abs()));
    }
    for (int i = 0; i < all.size(); i++) {
      conclude.setIf(accepted, all.get(i).peak, peaks.get(i));
      conclude.setIf(accepted, all.get(i).current, cells.at(cells.last(), all.get(i).sample));
    }

    Node proposedStep =
        nextSize(error, state)
            .min(graph.constant(LONGEST * system.duration()).min(method.longestStep()));
    conclude.set(state.proposedStep, proposedStep);
    for (int i = 0; i < state.bounded.size(); i++) {
      Node integral = state.integrals.get(i);
      conclude.setIf(
          accepted, integral, integral.plus(state.size.times(state.bounded.get(i).current)));
    }
    conclude.set(state.rejected, accepted.oneMinus());
    // Weights that were taken at the end of a wild step are worthless.
    conclude.set(
        state.weightsExpiry, error.ifBelow(WILD_ERROR, state.weightsExpiry, graph.constant(0)));
    conclude.set(state.steps, state.steps.plus(accepted));
    conclude.set(state.attempts, state.attempts.plus(1));
    Node largest = state.stateSizes.stream().reduce(graph.constant(0), Node::plus);
    Node rareEvents =
        accepted
            .times(outside.times(state.crossed.oneMinus()))
            .plus(graph.constant(DIVERGED).isBelow(largest))
            .plus(proposedStep.isBelow(graph.constant(SHORTEST * system.duration())))
            .plus(graph.constant(budget).isBelow(state.attempts.plus(2)));
    conclude.set(
        state.event,
        accepted.times(end.isBelow(state.nextEventTime).oneMinus()).plus(rareEvents.times(2)));
  }

  /**
   * The estimate grows as h⁴. A step that a breakpoint cut short does not hold the next one back.
   */
  private static Node nextSize(Node squaredError, StepState state) {
    Node size = state.size;
    Graph graph = size.graph();
    Node factor =
        graph
            .constant(LEAST_FACTOR)
            .max(graph.constant(SAFETY).over(squaredError.sqrt().sqrt().sqrt()));
    Node most = state.rejected.choose(size, size.times(GREATEST_FACTOR).max(state.proposedStep));
    return size.times(factor).min(most);
  }
}
