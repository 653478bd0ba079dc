package org.faultfunnel.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
/** Where one lane stands on one {@link Clock}: its ticks, and the outputs that are on their way. */
final class LaneClock {
  final Clock clock;
  private final Memory memory;
  private final double period;

  // The lane's own places in memory, since these are read at every tick.
  private final int delayPlace;
  private final int timePlace;
  private final int[] uniforms;
  private final int[] turns;
  private final int[] outputs;
  private final int[] watched;
  private final int[] held;

  private final Clock.Noise[] noise;
  private final double[] peaks;

  /** A ring of the outputs of each tick that have yet to arrive. */
  private double[] queue = {};

  private int written;
  private int read;
  private double delay;
  private long ticks;
  private long arrivals;
  private double nextTick;
  private double nextArrival;
  private boolean isDue;

  LaneClock(TickRoutine tick, Memory memory, int lane) {
    this.memory = memory;
    clock = tick.clock;
    period = clock.period();
    Function<List<Cell>, int[]> places = cells -> cells.stream().mapToInt(cell -> memory.place(cell, lane)).toArray();
    delayPlace = memory.place(tick.delay, lane);
    timePlace = memory.place(tick.time, lane);
    uniforms = places.apply(tick.uniforms);
    turns = places.apply(tick.turns);
    outputs = places.apply(tick.outputs);
    watched = places.apply(tick.watched);
    held = places.apply(tick.held);
    noise = clock.noise().toArray(Clock.Noise[]::new);
    peaks = new double[watched.length];
  }

  /** For a run that is set up. */
  void start() {
    delay = memory.get(delayPlace);
    ticks = 0;
    arrivals = 0;
    nextTick = 0;
    nextArrival = delay;
    written = 0;
    read = 0;
    isDue = false;
    Arrays.fill(peaks, 0);
  }

  /** Tells whether a tick is due by this time, and if so gives the routine its inputs. */
  boolean prepare(double reached, Run run) {
    isDue = nextTick <= reached;
    if (!isDue) {
      return false;
    }
    memory.set(timePlace, nextTick);
    for (int i = 0; i < noise.length; i++) {
      long index = noise[i].first() + ticks;
      if (index % 2 == 1) {
        // The second number of a pair takes the sine, which is the cosine a quarter turn earlier.
        memory.set(turns[i], memory.get(turns[i]) - 0.25);
      } else {
        memory.set(uniforms[i], run.uniform(noise[i].stream(), index));
 memory.set(turns[i], run.uniform(noise[i].stream(), index + 1));
      }
    }
    return true;
  }

  /** Whether the tick's routine must run, and then {@link #collect}. */
  boolean isDue() {
    return isDue;
  }

  /** Takes the results of a tick. */
  void collect() {
    if (ticks++ == 0) {
      int length = outputs.length * ((int) (delay / period) + 3);
      queue = queue.length < length ? new double[length] : queue;
    }
    nextTick = (double) ticks * period;
    for (int place : outputs) {
      queue[written++] = memory.get(place);
    }
    written = written == queue.length ? 0 : written;
    for (int i = 0; i < watched.length; i++) {
      double size = Math.abs(memory.get(watched[i]));
      if (size > peaks[i]) {
        peaks[i] = size;
      }
    }
    isDue = false;
  }

  /** Tells whether outputs have arrived by this time, and if so puts them into effect. */
  boolean deliver(double reached) {
    if (nextArrival > reached) {
      return false;
    }
    for (int place : held) {
      memory.set(place, queue[read++]);
    }
    read = read == queue.length ? 0 : read;
    nextArrival = (double) ++arrivals * period + delay;
    return true;
  }

  double nextTick() {
    return nextTick;
  }

  double nextArrival() {
    return nextArrival;
  }

  double peak(int watchedValue) {
    return peaks[watchedValue];
  }
}
