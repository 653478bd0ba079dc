package org.faultfunnel.simulation;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Queue;
import java.util.stream.IntStream;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * Runs scenarios side by side. Each lane has its own time and step size, and takes the next
 * scenario when its run ends; results wait for their turn, so they come in the scenarios' order.
 */
final class Batch implements Iterator<RunResult> {
  private final Integrator integrator;
  private final Iterator<Scenario> scenarios;
  private final Memory memory;
  private final Lane[] lanes;
  private final @Nullable Passes[] running;
  private final Queue<Passes> started = new ArrayDeque<>();

  Batch(Integrator integrator, Ports ports, Iterator<Scenario> scenarios, Watcher watcher) {
    this.integrator = integrator;
    this.scenarios = scenarios;
    memory = integrator.backend.newMemory();
    lanes =
        IntStream.range(0, memory.lanes())
            .mapToObj(index -> new Lane(integrator, ports, memory, index, watcher))
            .toArray(Lane[]::new);
    running = new Passes[lanes.length];
    for (int i = 0; i < lanes.length; i++) {
      refill(i);
    }
  }

  @Override
  public boolean hasNext() {
    return !started.isEmpty();
  }

  @Override
  public RunResult next() {
    Passes oldest = started.remove();
    RunResult result = oldest.result();
    while (result == null) {
      advance();
      result = oldest.result();
    }
    return result;
  }

  /** Tries one step in every lane. */
  void advance() {
    integrator.attempt(memory);
    for (int i = 0; i < lanes.length; i++) {
      Passes run = running[i];
      if (run != null) {
        lanes[i].attend();
        if (run.settle(lanes[i])) {
          refill(i);
        }
      }
    }
  }

  private void refill(int lane) {
    running[lane] = null;
    while (running[lane] == null && scenarios.hasNext()) {
      Passes run = new Passes(scenarios.next());
      started.add(run);
      run.start(lanes[lane]);
      running[lane] = run.settle(lanes[lane]) ? null : run;
    }
  }
}
