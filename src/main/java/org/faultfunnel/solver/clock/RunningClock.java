package org.faultfunnel.solver.clock;

import java.util.List;
import java.util.function.Function;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.solver.system.Clock;

/**
 * Where the lanes of a batch stand on one {@link Clock}: their ticks, and the outputs that are on
 * their way. The inputs of each lane's next tick wait in memory, so its routine can run at any
 * time.
 */
public final class RunningClock {
  public final Clock clock;

  /** For each lane, in seconds. */
  public final double[] nextTick;

  public final double[] nextArrival;

  private final TickRoutine tick;
  private final Memory memory;
  private final double period;
  private final Clock.Noise[] noise;

  // The first lane's places in memory, since these are read at every tick.
  private final int delayPlace;
  private final int timePlace;
  private final int[] noisePlaces;
  private final int[] outputs;
  private final int[] held;
  private final int[] states;
  private final int[] nextStates;
  private final int[] blockPlaces;

  /** For each lane, the block of normal numbers that the next tick is in, tick by tick. */
  private final double[][] normals;

  /** For each lane, a ring of the outputs that have yet to arrive. Its length is a power of 2. */
  private final double[][] queues;

  private final int[] ticks;
  private final int[] arrivals;

  public RunningClock(TickRoutine tick, Memory memory) {
    this.tick = tick;
    this.memory = memory;
    clock = tick.clock;
    period = clock.period();
    noise = clock.noise().toArray(Clock.Noise[]::new);
    Function<List<Cell>, int[]> places =
        cells -> cells.stream().mapToInt(cell -> memory.place(cell, 0)).toArray();
    delayPlace = memory.place(tick.delay, 0);
    timePlace = memory.place(tick.time, 0);
    noisePlaces = places.apply(tick.noise);
    outputs = places.apply(tick.outputs);
    held = places.apply(tick.held);
    states = places.apply(tick.states);
    nextStates = places.apply(tick.nextStates);
    blockPlaces = tick.normals.places(memory);
    int lanes = memory.lanes();
    nextTick = new double[lanes];
    nextArrival = new double[lanes];
    normals = new double[lanes][NormalNumbers.BLOCK * noise.length];
    queues = new double[lanes][0];
    ticks = new int[lanes];
    arrivals = new int[lanes];
  }

  /** For a run that is set up, and has passed its guards. */
  public void start(int lane, Clock.Streams streams) {
    double delay = memory.get(delayPlace + lane);
    int length = 2 * Integer.highestOneBit(outputs.length * ((int) (delay / period) + 3));
    if (queues[lane].length < length) {
      queues[lane] = new double[length];
    }
    ticks[lane] = 0;
    arrivals[lane] = 0;
    nextArrival[lane] = delay;
    prepare(lane, streams);
  }

  /** Computes each lane's next tick, whether it is due or not. */
  public void compute() {
    tick.routine.run(memory, 0);
  }

  /** Takes the results of {@link #compute}, and prepares the next tick. */
  public void collect(int lane, Clock.Streams streams) {
    double[] queue = queues[lane];
    int first = ticks[lane]++ * outputs.length;
    for (int i = 0; i < outputs.length; i++) {
      queue[(first + i) & (queue.length - 1)] = memory.get(outputs[i] + lane);
    }
    for (int i = 0; i < states.length; i++) {
      memory.set(states[i] + lane, memory.get(nextStates[i] + lane));
    }
    prepare(lane, streams);
  }

  /** Puts the oldest outputs into effect. */
  public void deliver(int lane) {
    double[] queue = queues[lane];
    int first = arrivals[lane]++ * held.length;
    for (int i = 0; i < held.length; i++) {
      memory.set(held[i] + lane, queue[(first + i) & (queue.length - 1)]);
    }
    nextArrival[lane] = arrivals[lane] * period + memory.get(delayPlace + lane);
  }

  private void prepare(int lane, Clock.Streams streams) {
    nextTick[lane] = ticks[lane] * period;
    memory.set(timePlace + lane, nextTick[lane]);
    int first = (ticks[lane] & (NormalNumbers.BLOCK - 1)) * noise.length;
    if (first == 0) {
      draw(lane, streams);
    }
    double[] block = normals[lane];
    for (int i = 0; i < noisePlaces.length; i++) {
      memory.set(noisePlaces[i] + lane, block[first + i]);
    }
  }

  private void draw(int lane, Clock.Streams streams) {
    double[] block = normals[lane];
    for (int source = 0; source < noise.length; source++) {
      int stream = noise[source].stream();
      long first = noise[source].first() + (long) ticks[lane];
      for (int i = 0; i < NormalNumbers.BLOCK; i++) {
        memory.set(blockPlaces[i], streams.uniform(stream, first + i));
      }
      tick.normals.transform(memory);
      for (int i = 0; i < NormalNumbers.BLOCK; i++) {
        block[i * noise.length + source] = memory.get(blockPlaces[i]);
      }
    }
  }
}
