package org.faultfunnel.reference.loop;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Function;
import org.faultfunnel.model.flight.Computer;
import org.hipparchus.util.MathArrays;

/** A computer's commands in one run: those in effect, those on their way, and the peaks of all. */
final class CommandQueue {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Pending(double arrival, double[] commands) {}

  private final double period;
  private final double delay;
  private final Deque<Pending> pending = new ArrayDeque<>();
  private long ticks;
  private double[] inEffect;
  private double[] lawState;
  private final double[] peakGains;
  private final double[] peakCommands;

  CommandQueue(LoopInstance instance, Computer computer, double[] lawState) {
    this.lawState = lawState;
    period = computer.period();
    delay = instance.constant(computer.delay());
    inEffect = instance.trimInputs();
    peakGains = new double[instance.loop().controller().gainLevels()];
    peakCommands = new double[inEffect.length];
  }

  /** The next tick or arrival. */
  double nextEvent() {
    double tick = (double) ticks * period;
    return pending.isEmpty() ? tick : Math.min(tick, pending.getFirst().arrival());
  }

  /**
   * Ticks if a tick is due by this time, and then lets the commands arrive that are due. The law is
   * given its own states.
   */
  void actIfDue(double t, Function<double[], ReferenceLaw.Response> law) {
    double tick = (double) ticks * period;
    if (tick <= t) {
      ReferenceLaw.Response computed = law.apply(lawState);
      lawState = computed.change();
      pending.add(new Pending(tick + delay, computed.commands()));
      Arrays.setAll(peakGains, i -> Math.max(peakGains[i], computed.gains()[i]));
      Arrays.setAll(peakCommands, i -> Math.max(peakCommands[i], Math.abs(computed.commands()[i])));
      ticks++;
    }
    if (!pending.isEmpty() && pending.getFirst().arrival() <= t) {
      inEffect = pending.removeFirst().commands();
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
