package org.faultfunnel.simulation;

import java.util.Arrays;
import java.util.Locale;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.RunResult;
import org.jspecify.annotations.Nullable;

/** The events of one lane's run, which are too rare for vector code: landings, locks, its end. */
final class Lane {
  /** Times closer than this share of the duration are one landing. */
  private static final double SAME_TIME = 1e-9;

  /** The share of the duration by which a run leaps over a point that no step can pass. */
  private static final double LEAP = 1e-12;

  private static final int MOST_LEAPS = 1000;

  private final Integrator integrator;
  private final Ports ports;
  private final Memory memory;
  private final int index;
  private final Watcher watcher;
  private final double duration;
  private final double[] landings;
  private int landingCount;
  private int nextLanding;
  private int leaps;
  private double violationTime;
  private boolean lockedAfterViolation;
  private boolean ended;
  private @Nullable String reason;

  Lane(Integrator integrator, Ports ports, Memory memory, int index, Watcher watcher) {
    this.watcher = watcher;
    this.integrator = integrator;
    this.ports = ports;
    this.memory = memory;
    this.index = index;
    duration = integrator.equations.duration();
    landings = new double[ports.landmarks.length];
  }

  /** Starts a pass through a run, with this factor on the tolerances. */
  void start(Scenario scenario, double tightening) {
    set(ports.looseness, tightening * integrator.settings.looseness());
    double[] values = scenario.values();
    for (int i = 0; i < values.length; i++) {
      set(ports.scenario[i], Double.isNaN(values[i]) ? ports.absent[i] : values[i]);
    }
    set(ports.stageTime, 0);
    integrator.setUp(memory, index);
    landingCount = 0;
    for (Cell landmark : ports.landmarks) {
      double time = get(landmark);
      if (time > 0 && time < duration * (1 - SAME_TIME)) {
        landings[landingCount++] = time;
      }
    }
    Arrays.sort(landings, 0, landingCount);
    nextLanding = 0;
    leaps = 0;
    violationTime = Double.NaN;
    lockedAfterViolation = false;
    ended = false;
    reason = null;
    restart();
    land();
    watcher.started(this);
  }

  boolean hasEnded() {
    return ended;
  }

  /** The peak so far of ρ_0. */
  double trackingRatio() {
    return integrator.signals.ratio(0, get(ports.levelPeaks[0]));
  }

  double meanEffort() {
    return get(ports.work) / duration;
  }

  /** Whether the fullest use of any travel was so near a stop that a touch could go unseen. */
  boolean grazedStop() {
    double use = get(ports.stopUse);
    return use > Signals.NEAR_STOP && use < 1 / Signals.NEAR_STOP;
  }

  /** Whether a lock froze an input that may have been chattering between its stops. */
  boolean lockedAfterViolation() {
    return lockedAfterViolation;
  }

  /** Deals with what the last attempt at a step has met. */
  void attend() {
    watcher.attempted(this);
    if (get(ports.attention) == 0 || ended) {
      return;
    }
    timeViolation();
    if (hasDiverged()) {
      giveUp("diverged");
    } else if (get(ports.time) >= get(ports.landing)) {
      land();
    } else if (get(ports.wish) < StepControl.SHORTEST * duration) {
      leap();
    }
    if (!ended && get(ports.attempts) >= (double) integrator.settings.budget()) {
      giveUp("used up its step budget");
    }
  }

  RunResult result(Scenario scenario) {
    double[] margins = get(ports.levelPeaks);
    double[] gains = new double[margins.length];
    for (int i = 0; i < margins.length; i++) {
      gains[i] = integrator.signals.gain(i, margins[i]);
      margins[i] = 1 - integrator.signals.ratio(i, margins[i]);
    }
    return new RunResult(
        scenario,
        reason,
        margins,
        violationTime,
        gains,
        get(ports.commandPeaks),
        get(ports.inputPeaks),
        get(ports.state),
        get(ports.stopUse) >= 1,
        (long) get(ports.steps));
  }

  private void land() {
    double reached = get(ports.time) + SAME_TIME * duration;
    boolean locked = false;
    for (int i = 0; i < ports.lockTimes.length; i++) {
      if (get(ports.lockEngaged[i]) == 0 && get(ports.lockTimes[i]) <= reached) {
        lockedAfterViolation |= !Double.isNaN(violationTime);
        locked = true;
        set(ports.lockEngaged[i], 1);
        set(ports.lockPositions[i], get(ports.beforeLocks[i]));
      }
    }
    if (locked && !ended && integrator.equations.weight().followsFaults()) {
      restart();
    }
    while (nextLanding < landingCount && landings[nextLanding] <= reached) {
      nextLanding++;
    }
    set(ports.landing, nextLanding < landingCount ? landings[nextLanding] : duration);
    ended |= get(ports.time) >= duration;
  }

  /** A kink in a reference or a funnel makes the demand jump, and no step converges across that. */
  private void leap() {
    if (++leaps > MOST_LEAPS) {
      giveUp("stalled");
      return;
    }
    double time = Math.min(get(ports.time) + LEAP * duration, get(ports.landing));
    for (int j = 0; j < ports.state.length; j++) {
      set(ports.state[j], get(ports.state[j]) + (time - get(ports.time)) * get(ports.slope[j]));
    }
    set(ports.time, time);
    restart();
    land();
  }

  private void restart() {
    set(ports.stageTime, get(ports.time));
    for (int j = 0; j < ports.state.length; j++) {
      set(ports.stageState[j], get(ports.state[j]));
    }
    integrator.restart(memory, index);
    for (int i = 0; i < ports.levels.length; i++) {
      if (isNewlyOutside(i)) {
        violate(get(ports.time));
      }
    }
    if (get(ports.weightDefect) >= 1) {
      giveUp("the normal-form weight ceased to exist");
    } else if (!areFinite(ports.slope) || !areFinite(ports.levels)) {
      giveUp("met a funnel that is not positive or a value that is not finite");
    }
  }

  private void timeViolation() {
    double earliest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ports.levels.length; i++) {
      if (isNewlyOutside(i)) {
        Cell sample = ports.levelSamples[i];
        double[] values = {
          get(ports.levelsAtStart[i]), get(sample.in(0)), get(sample.in(1)), get(sample.in(2))
        };
        earliest = Math.min(earliest, Crossing.first(values, integrator.signals.boundary(i)));
      }
    }
    if (earliest <= 1) {
      violate(get(ports.time) - (1 - earliest) * get(ports.stepSize));
    }
  }

  private boolean isNewlyOutside(int level) {
    return Double.isNaN(violationTime)
        && get(ports.levelPeaks[level]) >= integrator.signals.boundary(level);
  }

  private void violate(double time) {
    violationTime = time;
    set(ports.violated, 1);
  }

  void giveUp(String cause) {
    reason = String.format(Locale.ROOT, "%s at t = %.6g s", cause, get(ports.time));
    ended = true;
  }

  private boolean hasDiverged() {
    for (Cell cell : ports.state) {
      if (Math.abs(get(cell)) > StepControl.DIVERGED) {
        return true;
      }
    }
    return false;
  }

  private boolean areFinite(Cell[] cells) {
    for (Cell cell : cells) {
      if (!Double.isFinite(get(cell))) {
        return false;
      }
    }
    return true;
  }

  double get(Cell cell) {
    return memory.get(cell, index);
  }

  private double[] get(Cell[] cells) {
    double[] values = new double[cells.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = get(cells[i]);
    }
    return values;
  }

  private void set(Cell cell, double value) {
    memory.set(cell, index, value);
  }
}
