package org.faultfunnel.solver;

import org.faultfunnel.codegen.Memory;

/** All clocks of one lane, and the order in which they act. */
final class LaneClocks {
  private final LaneClock[] clocks;
  private final Memory memory;
  private final int breakpoint;
  private final int alarm;
  private final double sameTime;
  private final boolean interpolates;

  LaneClocks(Integrator integrator, Memory memory, int lane) {
    this.memory = memory;
    clocks =
        integrator.ticks.stream()
            .map(tick -> new LaneClock(integrator, tick, memory, lane))
            .toArray(LaneClock[]::new);
    breakpoint = memory.place(integrator.cells.of(integrator.state.breakpoint), lane);
    alarm = memory.place(integrator.cells.of(integrator.state.alarm), lane);
    sameTime = Lane.SAME_TIME * integrator.system.duration();
    interpolates = integrator.ticks.stream().allMatch(tick -> tick.interpolates);
  }

  LaneClock get(int index) {
    return clocks[index];
  }

  void start() {
    for (LaneClock clock : clocks) {
      clock.start();
    }
  }

  /** Prepares the ticks that are due by this time, and returns whether there are any. */
  boolean prepare(double reached, Run run) {
    boolean any = false;
    for (LaneClock clock : clocks) {
      any |= clock.prepare(reached, run);
    }
    return any;
  }

  /** Once the routines of the prepared ticks have run. */
  void collect(Run run, Solution solution) {
    for (LaneClock clock : clocks) {
      if (clock.isDue()) {
        clock.collect();
        run.ticked(solution, clock.clock);
      }
    }
  }

  /** Once no tick is due. Returns whether any outputs have arrived. */
  boolean deliver(double reached) {
    boolean any = false;
    for (LaneClock clock : clocks) {
      any |= clock.deliver(reached);
    }
    return any;
  }

  /** Sets the lane's breakpoint and alarm, given its next breakpoint that no clock causes. */
  void aim(double fixed) {
    double tick = Double.POSITIVE_INFINITY;
    double target = Double.POSITIVE_INFINITY;
    for (LaneClock clock : clocks) {
      tick = clock.nextTick() < tick ? clock.nextTick() : tick;
      target = clock.nextArrival() < target ? clock.nextArrival() : target;
    }
    // A hold may engage at a fixed breakpoint, or the run end. So no tick may lie in the step to
    // it.
    if (!interpolates || target >= fixed - sameTime) {
      target = tick < target ? tick : target;
    }
    target = target < fixed - sameTime ? target : fixed;
    memory.set(breakpoint, target);
    memory.set(alarm, tick < target - sameTime ? tick : target);
  }
}
