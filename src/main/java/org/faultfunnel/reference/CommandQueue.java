package org.faultfunnel.reference;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Supplier;
import org.faultfunnel.model.flight.Computer;
import org.hipparchus.util.MathArrays;

/** A computer's commands in one run: those in effect, those on their way, and the peaks of all. */
final class CommandQueue {
  private record Pending(double arrival, Dynamics.Commands commands) {}

  private final double period;
  private final double delay;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private long ticks;
  private double[] inEffect;
  private final double[] peakGains;
  private final double[] peakCommands;

  CommandQueue(LoopInstance instance, Computer computer) {
    period = computer.period();
    delay = instance.constant(computer.delay());
    inEffect = new double[instance.loop().plant().inputs().size()];
    peakGains = new double[instance.loop().controller().relativeDegree()];
    peakCommands = new double[inEffect.length];
  }

  /** The next tick or arrival. */
  double nextEvent() {
    double tick = (double) ticks * period;
    return pending.isEmpty() ? tick : Math.min(tick, pending.getFirst().arrival());
  }

  /** Ticks if a tick is due by this time, and then lets the commands arrive that are due. */
  void actIfDue(double t, Supplier<Dynamics.Commands> law) {
    double tick = (double) ticks * period;
    if (tick <= t) {
      Dynamics.Commands computed = law.get();
      pending.add(new Pending(tick + delay, computed));
      Arrays.setAll(peakGains, i -> Math.max(peakGains[i], computed.gains()[i]));
      Arrays.setAll(peakCommands, i -> Math.max(peakCommands[i], Math.abs(computed.values()[i])));
      ticks++;
    }
    if (!pending.isEmpty() && pending.getFirst().arrival() <= t) {
      inEffect = pending.removeFirst().commands().values();
    }
  }

  double[] inEffect() {
    return inEffect;
  }

  /** The peak gains, then the peak commands, over the ticks so far. */
  double[] peaks() {
    return MathArrays.concatenate(peakGains, peakCommands);
  }
}
