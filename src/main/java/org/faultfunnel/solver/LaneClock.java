package org.faultfunnel.solver;

import java.util.Arrays;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
/** Where one lane stands on one {@link Clock}: its ticks, and the outputs that are on their way. */
final class LaneClock {
  private final Memory memory;
  private final int lane;
  private final double period;
  private final Cell delayCell;

  // Arrays, since these are read at every tick.
  private final Clock.Noise[] noise;
  private final Cell[] uniforms;
  private final Cell[] turns;
  private final Cell[] outputs;
  private final Cell[] watched;
  private final Cell[] held;

  private final double[] peaks;

  /** A ring of the outputs of each tick that have yet to arrive. */
  private double[] queue = {};

  private int written;
  private int read;
  private double delay;
  private long ticks;
  private long arrivals;
  private boolean isDue;

  LaneClock(TickRoutine tick, Memory memory, int lane) {
    this.memory = memory;
    this.lane = lane;
    period = tick.clock.period();
    delayCell = tick.delay;
    noise = tick.clock.noise().toArray(Clock.Noise[]::new);
    uniforms = tick.uniforms.toArray(Cell[]::new);
    turns = tick.turns.toArray(Cell[]::new);
    outputs = tick.outputs.toArray(Cell[]::new);
    watched = tick.watched.toArray(Cell[]::new);
    held = tick.held.toArray(Cell[]::new);
    peaks = new double[watched.length];
  }

  /** For a run that is set up. */
  void start() {
    delay = memory.get(delayCell, lane);
    ticks = 0;
    arrivals = 0;
    written = 0;
    read = 0;
    isDue = false;
    Arrays.fill(peaks, 0);
  }

  /** If a tick is due by this time, gives the routine its random numbers. */
  void prepare(double reached, Run run) {
    isDue = (double) ticks * period <= reached;
    for (int i = 0; isDue && i < noise.length; i++) {
      // The second number of a pair takes the sine, which is the cosine a quarter turn earlier.
      long index = noise[i].first() + ticks;
      long pair = index & ~1L;
      memory.set(uniforms[i], lane, run.uniform(noise[i].stream(), pair));
      memory.set(turns[i], lane, run.uniform(noise[i].stream(), pair + 1) - (index == pair ? 0 : 0.25));
    }
  }

  /** Whether the tick's routine must run before {@link #finish}. */
  boolean isDue() {
    return isDue;
  }

  /** Takes the results of a tick, and tells whether outputs have arrived by this time. */
  boolean finish(double reached) {
    if (isDue) {
      collect();
    }
    if (arrivals == ticks || (double) arrivals * period + delay > reached) {
      return false;
    }
    for (Cell cell : held) {
      memory.set(cell, lane, queue[read++]);
    }
    read = read == queue.length ? 0 : read;
    arrivals++;
    return true;
  }

  /** The time of the next tick or arrival. */
  double next() {
    double tick = (double) ticks * period;
    double arrival = (double) arrivals * period + delay;
    return arrival < tick ? arrival : tick;
  }

  long ticks() {
    return ticks;
  }

  double peak(int watchedValue) {
    return peaks[watchedValue];
  }

  private void collect() {
    if (ticks++ == 0) {
      int length = outputs.length * ((int) (delay / period) + 3);
      queue = queue.length < length ? new double[length] : queue;
    }
    for (Cell cell : outputs) {
      queue[written++] = memory.get(cell, lane);
    }
    written = written == queue.length ? 0 : written;
    for (int i = 0; i < watched.length; i++) {
      double size = Math.abs(memory.get(watched[i], lane));
      peaks[i] = size > peaks[i] ? size : peaks[i];
    }
    isDue = false;
  }
}
