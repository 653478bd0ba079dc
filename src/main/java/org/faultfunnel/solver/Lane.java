package org.faultfunnel.solver;

import java.util.Arrays;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Node;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The events of one lane's run, which are too rare for vector code: breakpoints, holds, crossings
 * and its end.
 */
final class Lane {
  /** Times closer than this share of the duration are one breakpoint. */
  private static final double SAME_TIME = 1e-9;

  /** The share of the duration that a run skips at a point which no step can pass. */
  private static final double SKIP = 1e-12;

  private static final int MOST_SKIPS = 1000;

  final Solution solution;
  double crossingTime;
  boolean heldAfterCrossing;
  boolean hasEnded;
  @Nullable String reason;

  private final RadauSolver solver;
  private final DaeSystem system;
  private final StepState state;
  private final Memory memory;
  private final int index;

  private final double duration;

  // The cells that each step or each start reads are looked up once.
  private final Cell hasEvent;
  private final Cell[] parameterCells;
  private final Cell[] breakpointCells;

  private final double[] breakpoints;
  private int breakpointCount;
  private int nextBreakpoint;
  private int skips;

  Lane(RadauSolver solver, Memory memory, int index) {
    this.solver = solver;
    this.memory = memory;
    this.index = index;

    system = solver.system;
    state = solver.state;
    duration = system.duration();
    hasEvent = solver.cells.of(state.hasEvent);
    parameterCells = system.parameters().stream().map(solver.cells::of).toArray(Cell[]::new);
    breakpointCells =
        solver.initialisation.breakpoints.stream().map(solver.cells::of).toArray(Cell[]::new);
    breakpoints = new double[breakpointCells.length];
    solution = new Solution(this, solver);
  }

  /** Starts a pass through the run. */
  void start(Run run) {
    set(state.toleranceFactor, run.toleranceFactor() * solver.settings.toleranceFactor());
    double[] parameters = run.parameters();
    for (int i = 0; i < parameters.length; i++) {
      memory.set(parameterCells[i], index, parameters[i]);
    }
    setAtLastStage(system.time(), 0);
    solver.setUp(memory, index);
    breakpointCount = 0;
    for (Cell cell : breakpointCells) {
      double time = memory.get(cell, index);
      if (time > 0 && time < duration * (1 - SAME_TIME)) {
        breakpoints[breakpointCount++] = time;
      }
    }
    Arrays.sort(breakpoints, 0, breakpointCount);
    nextBreakpoint = 0;
    skips = 0;
    crossingTime = Double.NaN;
    heldAfterCrossing = false;
    hasEnded = false;
    reason = null;
    restart();
    passBreakpoint();
    run.started(solution);
  }

  /** Deals with what the last attempt at a step has met. */
  void handleEvents() {

    if (memory.get(hasEvent, index) == 0 || hasEnded) {
      return;
    }
    timeCrossing();
    if (hasDiverged()) {
      giveUp("diverged");
    } else if (get(state.time) >= get(state.breakpoint)) {
      passBreakpoint();
    } else if (get(state.proposedStep) < StepControl.SHORTEST * duration) {
      skipDiscontinuity();
    }
    if (!hasEnded && get(state.attempts) >= (double) solver.settings.budget()) {
      giveUp("used up its step budget");
    }
  }

  void giveUp(String cause) {
    reason = cause + " at t = " + Figures.significant(get(state.time), 6) + " s";
    hasEnded = true;
  }

  double get(Node variable) {
    return memory.get(solver.cells.of(variable), index);
  }

  /** A variable that is not staged has one value at all stages. */
  double get(Node variable, int stage) {
    Cell cell = solver.cells.of(variable);
    return memory.get(cell.inFrame() ? cell.in(stage) : cell, index);
  }

  void set(Node variable, double value) {
    memory.set(solver.cells.of(variable), index, value);
  }

  private void setAtLastStage(Node staged, double value) {
    memory.set(solver.cells.of(staged).in(Radau.LAST), index, value);
  }

  /** Engages the holds that are due, and aims at the next breakpoint. */
  private void passBreakpoint() {
    double reached = get(state.time) + SAME_TIME * duration;
    boolean needsRestart = false;
    for (int i = 0; i < system.holds().size(); i++) {
      DaeSystem.Hold hold = system.holds().get(i);
      if (get(hold.engaged()) == 0 && get(solver.initialisation.holdTimes.get(i)) <= reached) {
        heldAfterCrossing |= !Double.isNaN(crossingTime);
        needsRestart |= hold.needsRestart();
        set(hold.engaged(), 1);
        set(hold.value(), get(state.holdSources.get(i), Radau.LAST));
      }
    }
    if (needsRestart && !hasEnded) {
      restart();
    }
    while (nextBreakpoint < breakpointCount && breakpoints[nextBreakpoint] <= reached) {
      nextBreakpoint++;
    }
    set(
        state.breakpoint,
        nextBreakpoint < breakpointCount ? breakpoints[nextBreakpoint] : duration);
    hasEnded |= get(state.time) >= duration;
  }

  /** No step converges across a jump of an algebraic variable, so a tiny Euler step crosses it. */
  private void skipDiscontinuity() {
    if (++skips > MOST_SKIPS) {
      giveUp("stalled");
      return;
    }
    double time = Math.min(get(state.time) + SKIP * duration, get(state.breakpoint));
    for (int j = 0; j < system.states().size(); j++) {
      Node x = state.solution.get(j);
      set(x, get(x) + (time - get(state.time)) * get(state.slope().get(j)));
    }
    set(state.time, time);
    restart();
    passBreakpoint();
  }

  private void restart() {
    setAtLastStage(system.time(), get(state.time));
    for (int j = 0; j < system.states().size(); j++) {
      setAtLastStage(system.states().get(j).variable(), get(state.solution.get(j)));
    }
    solver.restart(memory, index);
    boolean finite = true;
    for (PeakTracker tracker : state.bounded) {
      finite &= Double.isFinite(get(tracker.current));
      if (isFirstOutside(tracker)) {
        cross(get(state.time));
      }
    }
    for (int i = 0; i < system.guards().size(); i++) {
      if (get(solver.initialisation.defects.get(i)) >= 1) {
        giveUp(system.guards().get(i).reason());
        return;
      }
    }
    for (Node slope : state.slope()) {
      finite &= Double.isFinite(get(slope));
    }
    if (!finite) {
      giveUp(system.notFiniteReason());
    }
  }

  private void timeCrossing() {
    double earliest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < state.bounded.size(); i++) {
      PeakTracker tracker = state.bounded.get(i);
      if (isFirstOutside(tracker)) {
        Node sample = tracker.sample;
        double[] values = {
          get(solver.control.boundedAtStart.get(i)), get(sample, 0), get(sample, 1), get(sample, 2)
        };
        earliest = Math.min(earliest, Crossing.first(values, tracker.signal.boundary()));
      }
    }
    if (earliest <= 1) {
      cross(get(state.time) - (1 - earliest) * get(solver.collocation.size));
    }
  }

  private boolean isFirstOutside(PeakTracker tracker) {
    return Double.isNaN(crossingTime) && get(tracker.peak) >= tracker.signal.boundary();
  }

  private void cross(double time) {
    crossingTime = time;
    set(state.crossed, 1);
  }

  private boolean hasDiverged() {
    for (int j = 0; j < system.states().size(); j++) {
      if (Math.abs(get(state.solution.get(j))) > StepControl.DIVERGED) {
        return true;
      }
    }
    return false;
  }
}
