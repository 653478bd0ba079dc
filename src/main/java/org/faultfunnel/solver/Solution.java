package org.faultfunnel.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Evaluation;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.clock.TickRoutine;
import org.faultfunnel.solver.step.PassageProbe;
import org.faultfunnel.solver.step.StepState;
import org.faultfunnel.solver.system.Clock;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Passage;
import org.faultfunnel.solver.system.Signal;
import org.jspecify.annotations.Nullable;

/** What one pass through a run has found so far. */
public final class Solution {
  private final Lane lane;
  private final StepState state;
  private final Integrator integrator;

  Solution(Lane lane, Integrator integrator) {
    this.lane = lane;
    this.integrator = integrator;
    state = integrator.state;
  }

  /** The first so many states. */
  public double[] states(int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> lane.get(state.solution.get(i)));
    return values;
  }

  public double value(DaeSystem.State variable) {
    return lane.get(state.value(variable));
  }

  /** The largest size over the ticks of one of a clock's watched values. */
  public double peak(Clock clock, Node watched) {
    TickRoutine tick = integrator.ticks.get(integrator.system.clocks().indexOf(clock));
    return lane.get(tick.peaks.get(clock.watched().indexOf(watched)));
  }

  /** The values of these nodes at a clock's tick, for {@link Run#ticked}. */
  public double[] atTick(Clock clock, Evaluation nodes) {
    Map<Node, Node> atTick = integrator.ticks.get(integrator.system.clocks().indexOf(clock)).atTick;
    return nodes.at(
        variable ->
            new Evaluation(List.of(atTick.getOrDefault(variable, variable))).at(lane::get)[0]);
  }

  public double peak(Signal signal) {
    return lane.get(state.peak(signal));
  }

  /** The least and the greatest value so far of the argument of a passage with several corners. */
  public double[] range(Passage.Corners corners) {
    PassageProbe probe = state.probes.get(integrator.system.passages().indexOf(corners));
    return new double[] {lane.get(probe.least), lane.get(probe.greatest)};
  }

  /** Whether the last attempt was shorter than an {@link #instant}, as at a jump or a pole. */
  public boolean wasInstant() {
    return lane.get(state.size) < instant();
  }

  /** In seconds. Times closer than this are not told apart. */
  public double instant() {
    return integrator.system.instant();
  }

  /**
   * The values of these nodes so many seconds after the last attempt's end, on the straight line
   * through its last two stages.
   */
  public double[] extrapolate(Evaluation nodes, double seconds) {
    SortedMap<Integer, Double> stages = integrator.method.observedStages();
    int last = stages.lastKey();
    int before = stages.headMap(last).lastKey();
    double share = Objects.requireNonNull(stages.get(before));
    double factor = seconds / ((1 - share) * lane.get(state.size));
    return nodes.at(
        variable -> {
          double end = lane.get(variable, last);
          return end + factor * (end - lane.get(variable, before));
        });
  }

  /** For a signal with a boundary: its rough mean over the whole run. */
  public double mean(Signal signal) {
    return lane.get(state.integrals.get(state.bounded.indexOf(state.tracker(signal)))) / lane.end;
  }

  /** The first time that any signal reached its boundary; NaN if none has. */
  public double crossingTime() {
    return lane.crossingTime;
  }

  /** Whether a hold engaged after that time. */
  public boolean heldAfterCrossing() {
    return lane.heldAfterCrossing;
  }

  /** The attempts at a step that were not accepted. */
  public long rejections() {
    return (long) (lane.get(state.attempts) - lane.get(state.steps));
  }

  /** Where the pass stands, in seconds. */
  public double time() {
    return lane.get(state.time);
  }

  /** Where the pass ends, unless it is given up. */
  public double endTime() {
    return lane.end;
  }

  public long steps() {
    return (long) lane.get(state.steps);
  }

  /** Why and when the pass was given up; null if it was not. */
  public @Nullable String reason() {
    return lane.reason;
  }

  /** The reason is the cause, with the time. */
  public void giveUp(String cause) {
    lane.giveUp(cause);
  }

  /** With just this reason. */
  public void end(String reason) {
    lane.end(reason);
  }

  /**
   * The values of these nodes where the run stands, for {@link Run#started} and {@link Run#jumped}.
   */
  public double[] now(Evaluation nodes) {
    List<Node> unknowns = integrator.system.unknowns();
    return nodes.at(
        variable ->
            lane.get(
                unknowns.contains(variable)
                    ? state.solution.get(unknowns.indexOf(variable))
                    : variable,
                integrator.cells.last()));
  }

  /** The values of these nodes at each stage of the last attempt; none if it was rejected. */
  public List<double[]> atStages(Evaluation nodes) {
    return integrator.method.observedStages().keySet().stream()
        .filter(stage -> lane.get(state.rejected) == 0)
        .map(stage -> nodes.at(variable -> lane.get(variable, stage)))
        .toList();
  }

  /** The reason of the first guard that a stage of the last attempt has met. */
  Optional<String> guardMetByAttempt() {
    List<DaeSystem.Guard> guards = integrator.system.guards();
    Evaluation evaluation = new Evaluation(guards.stream().map(DaeSystem.Guard::defect).toList());
    return IntStream.range(0, integrator.cells.stages())
        .mapToObj(stage -> evaluation.at(variable -> lane.get(variable, stage)))
        .flatMap(
            defects ->
                IntStream.range(0, defects.length)
                    .filter(i -> defects[i] >= 1)
                    .mapToObj(guards::get))
        .map(DaeSystem.Guard::reason)
        .findFirst();
  }
}
