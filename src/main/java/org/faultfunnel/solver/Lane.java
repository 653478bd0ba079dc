package org.faultfunnel.solver;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.clock.RunningClock;
import org.faultfunnel.solver.step.PeakTracker;
import org.faultfunnel.solver.step.StepControl;
import org.faultfunnel.solver.step.StepState;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * The events of one lane's run, which are too rare for vector code: breakpoints, holds, ticks,
 * crossings and its end.
 */
final class Lane {
  /** The share of the duration that a run skips at a point which no step can pass. */
  private static final double SKIP = 1e-12;

  private static final int MOST_SKIPS = 1000;

  final Solution solution;

  double end;
  double crossingTime;
  boolean heldAfterCrossing;
  boolean hasEnded;
  @Nullable String reason;

  /** Whether the lane has reached a tick or an arrival, and must {@link #resume}. */
  boolean awaitsClocks;

  private final Integrator integrator;
  private final DaeSystem system;
  private final StepState state;
  private final Memory memory;
  private final int index;

  private final double duration;
  private final double sameTime;
  private final boolean interpolates;
  private final boolean restartsAtJumps;
  private final RunningClock[] clocks;

  // The cells that each step or each start reads are looked up once.
  private final int eventPlace;
  private final int timePlace;
  private final int breakpointPlace;
  private final int nextEventPlace;
  private final Cell[] parameterCells;
  private final Cell[] breakpointCells;

  private final double[] breakpoints;
  private int breakpointCount;
  private int nextBreakpoint;
  private int skips;
  private double budget;

  /** The next breakpoint that is no tick or arrival. */
  private double nextFixed;

  Lane(Integrator integrator, Memory memory, int index, RunningClock[] clocks) {
    this.clocks = clocks;
    this.integrator = integrator;
    this.memory = memory;
    this.index = index;

    system = integrator.system;
    state = integrator.state;
    duration = system.duration();
    eventPlace = memory.place(integrator.cells.of(state.event), index);
    timePlace = memory.place(integrator.cells.of(state.time), index);
    breakpointPlace = memory.place(integrator.cells.of(state.breakpoint), index);
    nextEventPlace = memory.place(integrator.cells.of(state.nextEventTime), index);
    sameTime = system.instant();
    interpolates = integrator.ticks.stream().allMatch(tick -> tick.interpolates);
    restartsAtJumps = integrator.method.needsRestartAtJumps();
    parameterCells = system.parameters().stream().map(integrator.cells::of).toArray(Cell[]::new);
    breakpointCells =
        integrator.initialisation.breakpoints.stream()
            .map(integrator.cells::of)
            .toArray(Cell[]::new);
    breakpoints = new double[breakpointCells.length];
    solution = new Solution(this, integrator);
  }

  /** Starts a pass through the run. */
  void start(Run run) {
    set(state.toleranceFactor, run.toleranceFactor() * integrator.settings.toleranceFactor());
    double[] parameters = run.parameters();
    for (int i = 0; i < parameters.length; i++) {
      memory.set(parameterCells[i], index, parameters[i]);
    }
    end = run.end(duration);
    budget = integrator.budget(end);
    setAtLastStage(system.time(), 0);
    integrator.program.setUp.runInLane(memory, index);
    breakpointCount = 0;
    for (Cell cell : breakpointCells) {
      double time = memory.get(cell, index);
      if (time > 0 && time < end * (1 - DaeSystem.SAME_TIME)) {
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
    for (int i = 0; i < clocks.length && !hasEnded; i++) {
      clocks[i].start(index, run);
    }
    passBreakpoint(run);
    run.started(solution);
  }

  /** Deals with what the last attempt at a step has met. */
  void handleEvents(Run run) {
    double event = memory.get(eventPlace);
    if (event == 0 || hasEnded) {
      return;
    }
    if (event == 1) {
      // Most steps of a sampled system end on a tick or an arrival, and on nothing else.
      if (reached() < nextFixed) {
        awaitsClocks = true;
      } else {
        passBreakpoint(run);
      }
      return;
    }
    timeCrossing();
    if (hasDiverged()) {
      giveUp("diverged");
    } else if (get(state.time) >= get(state.nextEventTime)) {
      passBreakpoint(run);
    } else if (get(state.proposedStep) < StepControl.SHORTEST * duration) {
      skipDiscontinuity(run);
    }
    if (!hasEnded && get(state.attempts) >= budget) {
      giveUp("used up its step budget");
    }
  }

  /** Once no tick is due: lets outputs arrive, and aims at the next event. */
  void resume(Run run) {
    awaitsClocks = false;
    double reached = reached();
    double tick = Double.POSITIVE_INFINITY;
    double target = Double.POSITIVE_INFINITY;
    boolean hasJumped = false;
    for (RunningClock clock : clocks) {
      if (clock.nextArrival[index] <= reached) {
        clock.deliver(index);
        hasJumped = true;
      }
      tick = clock.nextTick[index] < tick ? clock.nextTick[index] : tick;
      target = clock.nextArrival[index] < target ? clock.nextArrival[index] : target;
    }
    // At a fixed breakpoint a hold may engage or the run may end, so the step to it spans no tick.
    if (!interpolates || target >= nextFixed - sameTime) {
      target = tick < target ? tick : target;
    }
    target = target < nextFixed - sameTime ? target : nextFixed;
    memory.set(breakpointPlace, target);
    memory.set(nextEventPlace, tick < target - sameTime ? tick : target);
    if (hasJumped) {
      passJump(run);
    }
  }

  void giveUp(String cause) {
    end(cause + " at t = " + Figures.significant(get(state.time), 6) + " s");
  }

  void end(String why) {
    reason = why;
    hasEnded = true;
    awaitsClocks = false;
  }

  double get(Node variable) {
    return memory.get(integrator.cells.of(variable), index);
  }

  /** A variable that is not staged has one value at all stages. */
  double get(Node variable, int stage) {
    Cell cell = integrator.cells.of(variable);
    return memory.get(cell.inFrame() ? cell.in(stage) : cell, index);
  }

  void set(Node variable, double value) {
    memory.set(integrator.cells.of(variable), index, value);
  }

  private void setAtLastStage(Node staged, double value) {
    memory.set(integrator.cells.of(staged).in(integrator.cells.last()), index, value);
  }

  /** Engages the holds that are due, and aims at the next breakpoint. */
  private void passBreakpoint(Run run) {
    double reached = reached();
    boolean needsRestart = false;
    for (int i = 0; i < system.holds().size(); i++) {
      DaeSystem.Hold hold = system.holds().get(i);
      if (get(hold.engaged()) == 0 && get(integrator.initialisation.holdTimes.get(i)) <= reached) {
        heldAfterCrossing |= !Double.isNaN(crossingTime);
        needsRestart |= hold.needsRestart();
        set(hold.engaged(), 1);
        set(hold.value(), get(state.holdSources.get(i), integrator.cells.last()));
      }
    }
    if (needsRestart && !hasEnded) {
      restart();
    }
    while (nextBreakpoint < breakpointCount && breakpoints[nextBreakpoint] <= reached) {
      nextBreakpoint++;
    }
    nextFixed = nextBreakpoint < breakpointCount ? breakpoints[nextBreakpoint] : end;

    hasEnded |= get(state.time) >= end;
    awaitsClocks = !hasEnded;
    if (awaitsClocks && clocks.length == 0) {
      resume(run);
    }
  }

  /** After outputs have arrived. */
  private void passJump(Run run) {
    boolean isStart = memory.get(timePlace) == 0;
    if (isStart) {
      // The values before an arrival at the very start last for no time, and set no peak.
      state.trackers.forEach(tracker -> set(tracker.peak, tracker.signal.floor()));
    }
    if (isStart || restartsAtJumps) {
      restart();
    }
    run.jumped(solution);
  }

  /** The latest time that counts as the lane's own. */
  double reached() {
    return memory.get(timePlace) + sameTime;
  }

  /** No step converges across a jump of an algebraic variable, so a tiny Euler step crosses it. */
  private void skipDiscontinuity(Run run) {
    if (++skips > MOST_SKIPS) {
      giveUp(solution.guardMetByAttempt().orElse("stalled"));
      return;
    }
    double time = Math.min(get(state.time) + SKIP * duration, get(state.breakpoint));
    for (int j = 0; j < system.states().size(); j++) {
      Node x = state.solution.get(j);
      set(x, get(x) + (time - get(state.time)) * get(state.slope().get(j)));
    }
    set(state.time, time);
    restart();
    passBreakpoint(run);
  }

  private void restart() {
    setAtLastStage(system.time(), get(state.time));
    for (int j = 0; j < system.states().size(); j++) {
      setAtLastStage(system.states().get(j).variable(), get(state.solution.get(j)));
    }
    integrator.program.restart.runInLane(memory, index);
    boolean finite = true;
    for (PeakTracker tracker : state.bounded) {
      finite &= Double.isFinite(get(tracker.current));
      if (isFirstOutside(tracker)) {
        cross(get(state.time));
      }
    }
    for (int i = 0; i < system.guards().size(); i++) {
      if (get(integrator.initialisation.defects.get(i)) >= 1) {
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
        double[] values =
            DoubleStream.concat(
                    DoubleStream.of(get(integrator.control.boundedAtStart.get(i))),
                    integrator.method.observedStages().keySet().stream()
                        .mapToDouble(stage -> get(tracker.sample, stage)))
                .toArray();
        earliest =
            Math.min(
                earliest, integrator.observed.firstCrossing(values, tracker.signal.boundary()));
      }
    }
    if (earliest <= 1) {
      cross(get(state.time) - (1 - earliest) * get(state.size));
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
