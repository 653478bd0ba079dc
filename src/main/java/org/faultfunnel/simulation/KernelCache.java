package org.faultfunnel.simulation;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.Computer;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.sampling.Sampler;

/** This JVM's compiled kernels. Tasks share them, so each is compiled and warmed up only once. */
public final class KernelCache {
  /**
   * A campaign of fewer steps is over before the JIT has compiled the vector code. Both times grow
   * with the kernel's size, so that does not matter.
   */
  private static final double FEWEST_STEPS_FOR_VECTORS = 4e6;

  private static final double USUAL_STEPS = 250;

  /** More than the cases that a study runs at once. */
  private static final int KEPT = 12;

  private record Key(Loop loop, boolean vectors) {}

  private static final Map<Key, Kernel> COMPILED = new LinkedHashMap<>();

  private KernelCache() {}

  public static synchronized Kernel of(Loop loop, long runs) {
    Kernel kernel =
        COMPILED.computeIfAbsent(
            new Key(loop, (double) runs * expectedSteps(loop) >= FEWEST_STEPS_FOR_VECTORS),
            key -> key.vectors() ? Kernel.compile(loop) : Kernel.scalar(loop));
    if (COMPILED.size() > KEPT) {
      COMPILED.remove(COMPILED.keySet().iterator().next());
    }
    return kernel;
  }

  /** Compiles in a background thread, while the caller has other things to start. */
  public static void prepare(Loop loop, long runs) {
    warmUp(loop, runs, () -> true);
  }

  /** Simulates in a background thread until told to stop, so that the JIT compiles the kernel. */
  public static void warmUp(Loop loop, long runs, BooleanSupplier stop) {
    Iterator<Scenario> scenarios =
        LongStream.range(0, runs).mapToObj(new Sampler(loop, 0)::draw).iterator();
    Thread thread = new Thread(() -> of(loop, runs).warmUp(scenarios, stop), "kernel warm-up");
    // The first task meets the same failure, and reports it.
    thread.setUncaughtExceptionHandler((failed, failure) -> {});
    thread.setDaemon(true);
    thread.start();
  }

  private static double expectedSteps(Loop loop) {
    Computer computer = loop.flight().computer();
    return USUAL_STEPS + (computer == null ? 0 : loop.duration() / computer.period());
  }
}
