package org.faultfunnel.solver;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;

/** Where one lane stands on one {@link Clock}: its ticks, and the outputs that are on their way. */
final class LaneClock {
  final Clock clock;
  private final Integrator integrator;
  private final Memory memory;
  private final double period;

  // The lane's own places in memory, since these are read at every tick.
  private final int delayPlace;
  private final int timePlace;
  private final int[] noisePlaces;
  private final int[] blockPlaces;
  private final int[] outputs;
  private final int[] watched;
  private final int[] held;

  private final Clock.Noise[] noise;

  /** For each noise, the block of normal numbers that the next tick is in. */
  private final double[][] normals;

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

  LaneClock(Integrator integrator, TickRoutine tick, Memory memory, int lane) {
    this.integrator = integrator;
    this.memory = memory;
    clock = tick.clock;
    period = clock.period();
    Function<List<Cell>, int[]> places =
        cells -> cells.stream().mapToInt(cell -> memory.place(cell, lane)).toArray();
    delayPlace = memory.place(tick.delay, lane);
    timePlace = memory.place(tick.time, lane);
    noisePlaces = places.apply(tick.noise);
    blockPlaces = integrator.normals.places(memory);
    outputs = places.apply(tick.outputs);
    watched = places.apply(tick.watched);
    held = places.apply(tick.held);
    noise = clock.noise().toArray(Clock.Noise[]::new);
    normals = new double[noise.length][NormalNumbers.BLOCK];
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
    int inBlock = (int) ticks & (NormalNumbers.BLOCK - 1);
    for (int i = 0; i < noise.length; i++) {
      if (inBlock == 0) {
        draw(noise[i], run, normals[i]);
      }
      memory.set(noisePlaces[i], normals[i][inBlock]);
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

  private void draw(Clock.Noise source, Run run, double[] block) {
    long first = source.first() + ticks;
    for (int i = 0; i < block.length; i++) {
      memory.set(blockPlaces[i], run.uniform(source.stream(), first + i));
    }
    integrator.makeNormal(memory);
    for (int i = 0; i < block.length; i++) {
      block[i] = memory.get(blockPlaces[i]);
    }
  }
}
