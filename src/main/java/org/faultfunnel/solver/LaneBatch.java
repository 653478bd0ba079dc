package org.faultfunnel.solver;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.stream.IntStream;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.solver.clock.RunningClock;
import org.jspecify.annotations.Nullable;

/**
 * Solves runs side by side. Each lane has its own time and step size, and takes the next run when
 * its own ends. A finished run waits for those before it, so that their order is kept.
 */
final class LaneBatch<R extends Run> implements Iterator<R> {
  private final Integrator integrator;
  private final Iterator<R> runs;
  private final Memory memory;
  private final Lane[] lanes;
  private final RunningClock[] clocks;

  /** The time of each lane that awaits its clocks, and −∞ for the others. */
  private final double[] reached;

  private final @Nullable Run[] running;
  private final Queue<R> started = new ArrayDeque<>();

  LaneBatch(Integrator integrator, Iterator<R> runs) {
    this.integrator = integrator;
    this.runs = runs;
    memory = integrator.backend.newMemory();
    clocks =
        integrator.ticks.stream()
            .map(tick -> new RunningClock(tick, memory))
            .toArray(RunningClock[]::new);
    reached = new double[memory.lanes()];
    lanes =
        IntStream.range(0, memory.lanes())
            .mapToObj(index -> new Lane(integrator, memory, index, clocks))
            .toArray(Lane[]::new);
    running = new Run[lanes.length];
    IntStream.range(0, lanes.length).forEach(this::refill);
    runClocks();
  }

  @Override
  public boolean hasNext() {
    return !started.isEmpty();
  }

  @Override
  public R next() {
    R oldest = started.remove();
    for (int lane = 0; lane < running.length; lane++) {
      while (running[lane] == oldest) {
        advance();
      }
    }
    return oldest;
  }

  /** Tries one step in every lane. */
  private void advance() {
    integrator.attempt(memory);
    for (int i = 0; i < lanes.length; i++) {
      Run run = running[i];
      if (run != null) {
        run.attempted(lanes[i].solution);
        lanes[i].handleEvents(run);
        if (isFinished(run, lanes[i])) {
          refill(i);
        }
      }
    }
    runClocks();
  }

  /** A run may end at an arrival, and the next then starts with a tick. */
  private void runClocks() {
    for (boolean again = clocks.length > 0; again; ) {
      for (int i = 0; i < lanes.length; i++) {
        reached[i] = lanes[i].awaitsClocks ? lanes[i].reached() : Double.NEGATIVE_INFINITY;
      }
      for (RunningClock clock : clocks) {
        runTicks(clock);
      }
      again = false;
      for (int i = 0; i < lanes.length; i++) {
        Run run = running[i];
        if (run != null && lanes[i].awaitsClocks) {
          lanes[i].resume(run);
          if (lanes[i].hasEnded) {
            if (isFinished(run, lanes[i])) {
              refill(i);
            }
            again = true;
          }
        }
      }
    }
  }

  /** A step may span several ticks. */
  private void runTicks(RunningClock clock) {
    boolean hasRun = false;
    for (int i = 0; i < lanes.length; i++) {
      Run run = running[i];
      while (run != null && clock.nextTick[i] <= reached[i]) {
        if (!hasRun) {
          clock.compute();
        }
        run.ticked(lanes[i].solution, clock.clock);
        clock.collect(i, run);
        // One call of the routine serves every lane's first tick.
        hasRun = clock.nextTick[i] > reached[i];
      }
    }
  }

  private void refill(int lane) {
    running[lane] = null;
    while (running[lane] == null && runs.hasNext()) {
      R run = runs.next();
      started.add(run);
      lanes[lane].start(run);
      running[lane] = isFinished(run, lanes[lane]) ? null : run;
    }
  }

  /** Starts the next pass if one is needed. A pass can end at its very start. */
  private static boolean isFinished(Run run, Lane lane) {
    while (lane.hasEnded && run.needsAnotherPass(lane.solution)) {
      lane.start(run);
    }
    return lane.hasEnded;
  }
}
