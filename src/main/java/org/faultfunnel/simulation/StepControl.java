package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;

/** The routine that accepts or rejects a step, records its peaks, and sizes the next one. */
final class StepControl {
  /** The longest step and the shortest, as shares of the duration. */
  private static final double LONGEST = 0.02;

  static final double SHORTEST = 1e-14;

  /** A state this large has diverged, and its squares are still finite. */
  static final double DIVERGED = 1e100;

  private static final double SAFETY = 0.8;
  private static final double LEAST_FACTOR = 0.2;
  private static final double GREATEST_FACTOR = 5;

  /** The share of a tolerance that the Newton iteration may leave. */
  private static final double ITERATION_SHARE = 0.1;

  final Assignments conclude;

  /** Each level's signal at the start of the last attempt, from which a violation is timed. */
  final List<Node> levelsAtStart;

  StepControl(
      Equations equations,
      Progress progress,
      Signals signals,
      Tolerances tolerances,
      Collocation collocation,
      Cells cells,
      long budget) {
    Graph graph = cells.graph();
    conclude = new Assignments(cells);
    levelsAtStart = signals.levels.stream().map(signal -> conclude.keep(signal.current)).toList();

    List<Signal> all = signals.all();
    List<Node> peaks = new ArrayList<>();
    Node doubts = graph.constant(0);
    Node outside = graph.constant(0);
    for (int i = 0; i < all.size(); i++) {
      Signal.Estimate estimate = all.get(i).estimate();
      boolean isLevel = i < signals.levels.size();
      Node tolerance =
          isLevel
              ? tolerances.levelPeak(i, estimate.peak())
              : tolerances.inputPeak(estimate.peak());
      doubts = doubts.plus(estimate.doubt().over(tolerance).squared());
      outside =
          isLevel
              ? estimate.peak().ifBelow(signals.boundary(i), outside, graph.constant(1))
              : outside;
      peaks.add(estimate.peak());
    }

    // A sum of squares of errors in tolerances. NaN anywhere rejects the step.
    Node error =
        collocation
            .localError()
            .plus(collocation.iterationError().times(1 / (ITERATION_SHARE * ITERATION_SHARE)))
            .plus(doubts);
    Node accepted = error.isBelow(graph.constant(1));
    Node end = cells.at(Radau.LAST, equations.loop().time());
    conclude.setIf(accepted, progress.time, end);
    collocation.advance(accepted, conclude);
    for (int j = 0; j < equations.states(); j++) {
      Node size = progress.stateSizes.get(j);
      conclude.setIf(
          accepted, size, size.max(cells.at(Radau.LAST, equations.loop().state().get(j)).abs()));
    }
    for (int i = 0; i < all.size(); i++) {
      conclude.setIf(accepted, all.get(i).peak, peaks.get(i));
      conclude.setIf(accepted, all.get(i).current, cells.at(Radau.LAST, all.get(i).sample));
    }

    Node wish = nextSize(error, collocation.size, progress).min(LONGEST * equations.duration());
    conclude.set(progress.wish, wish);
    conclude.setIf(
        accepted,
        progress.work,
        progress.work.plus(collocation.size.times(signals.effort().current)));
    conclude.set(progress.rejected, accepted.from(1));
    conclude.set(progress.steps, progress.steps.plus(accepted));
    conclude.set(progress.attempts, progress.attempts.plus(1));
    Node largest = progress.stateSizes.stream().reduce(graph.constant(0), Node::plus);
    Node arrived =
        end.isBelow(progress.landing).from(1).plus(outside.times(progress.violated.from(1)));
    conclude.set(
        progress.attention,
        accepted
            .times(arrived)
            .plus(graph.constant(DIVERGED).isBelow(largest))
            .plus(wish.isBelow(graph.constant(SHORTEST * equations.duration())))
            .plus(graph.constant((double) budget).isBelow(progress.attempts.plus(2))));
  }

  /** The estimate grows as h⁴. A step that a landing cut short does not hold the next one back. */
  private static Node nextSize(Node squaredError, Node size, Progress progress) {
    Graph graph = size.graph();
    Node factor =
        graph
            .constant(LEAST_FACTOR)
            .max(graph.constant(SAFETY).over(squaredError.sqrt().sqrt().sqrt()));
    Node most = progress.rejected.choose(size, size.times(GREATEST_FACTOR).max(progress.wish));
    return size.times(factor).min(most);
  }
}
