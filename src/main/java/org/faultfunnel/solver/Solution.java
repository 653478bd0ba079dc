package org.faultfunnel.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Node;
import org.jspecify.annotations.Nullable;

/** What one pass through a run has found so far. */
public final class Solution {
  private final Lane lane;
  private final StepState state;
  private final RadauSolver solver;

  Solution(Lane lane, RadauSolver solver) {
    this.lane = lane;
    this.solver = solver;
    state = solver.state;
  }

  /** The first so many states. */
  public double[] states(int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> lane.get(state.solution.get(i)));
    return values;
  }

  public double peak(Signal signal) {
    return lane.get(state.peak(signal));
  }

  /** For a signal with a boundary: its rough mean over the whole duration. */
  public double mean(Signal signal) {
    return lane.get(state.integrals.get(state.bounded.indexOf(state.tracker(signal))))
        / solver.system.duration();
  }

  /** The first time that any signal reached its boundary; NaN if none has. */
  public double crossingTime() {
    return lane.crossingTime;
  }

  /** Whether a hold engaged after that time. */
  public boolean heldAfterCrossing() {
    return lane.heldAfterCrossing;
  }

  public long steps() {
    return (long) lane.get(state.steps);
  }

  /** Why and when the pass was given up; null if it was not. */
  public @Nullable String reason() {
    return lane.reason;
  }

  public void giveUp(String cause) {
    lane.giveUp(cause);
  }

  /** The values of these nodes at time 0, for {@link Run#started}. */
  public double[] atStart(Evaluation nodes) {
    List<Node> unknowns = solver.system.unknowns();
    return nodes.at(
        variable ->
            lane.get(
                unknowns.contains(variable)
                    ? state.solution.get(unknowns.indexOf(variable))
                    : variable,
                Radau.LAST));
  }

  /** The values of these nodes at each stage of the last attempt; none if it was rejected. */
  public List<double[]> atStages(Evaluation nodes) {
    return IntStream.range(0, lane.get(state.rejected) == 0 ? Radau.STAGES : 0)
        .mapToObj(stage -> nodes.at(variable -> lane.get(variable, stage)))
        .toList();
  }
}
