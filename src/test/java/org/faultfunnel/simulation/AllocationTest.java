package org.faultfunnel.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.solver.Integrator;
import org.faultfunnel.solver.Solution;
import org.faultfunnel.solver.SolverSettings;
import org.junit.jupiter.api.Test;

/**
 * Once compiled, the step loop allocates nothing. It runs in a JVM of its own, whose JIT has seen
 * no other vector width, and which waits for each compilation so that a busy machine changes
 * nothing.
 */
class AllocationTest {
  private static final int STEPS = 5000;
  private static final int MOST_WINDOWS = 60;

  /** So long that no run ends here: a run's start and its result do allocate. */
  private static final String CONTINUOUS =
      """
      duration: 1e5
      reference: {y: sin(t)}
      controller: {funnels: [{radius: exp(-t) + 0.1}]}
      limits: {drive: 5}
      faults: [{actuator: drive, type: decay, time: 1, remaining: 0.5, sharpness: 1e-6}]
      """;

  /** With two clocks that draw noise, and outputs that wait for more than a period. */
  private static final String SAMPLED =
      CONTINUOUS
          + """
          computer: {period: 0.02, delay: 0.025}
          sensors: [{state: x, noise: 0.001, lag: 0.02}]
          servos: [{actuator: drive, lag: 0.05, rate-limit: 5}]
          turbulence: {wind: {axis: lateral, sigma: 0.01, length: 100, airspeed: 50}}
          disturbance: {x: wind}
          """;

  @Test
  void theStepLoopAllocatesNothingAfterWarmUp() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xbatch",
                "--add-modules=jdk.incubator.vector",
                "-cp",
                System.getProperty("java.class.path"),
                AllocationTest.class.getName())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output)
        .contains("implicit scalar: 0 bytes")
        .containsPattern("implicit vector-\\d+: 0 bytes")
        .containsPattern("explicit vector-\\d+: 0 bytes");
  }

  public static void main(String[] arguments) {
    measure(CONTINUOUS, 1);
    measure(CONTINUOUS, Backend.preferredWidth());
    measure(SAMPLED, Backend.preferredWidth());
  }

  private static void measure(String keys, int width) {
    ClosedLoop closed = new ClosedLoop(Runs.firstOrder("-1", keys));
    Meter meter = new Meter(closed);
    Integrator solver =
        new Integrator(closed.system, Stream.of(meter.parameters()), SolverSettings.ofWidth(width));
    solver.solve(List.of(meter).iterator()).next();
    System.out.printf(
        "%s %s: %d bytes in %d steps%n",
        solver.isExplicit() ? "explicit" : "implicit", solver.name(), meter.bytes, STEPS);
  }

  /** Measures window after window, and ends the run once a window has allocated nothing. */
  private static final class Meter extends ScenarioRun {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private long attempts;
    private long before;
    private long bytes = Long.MAX_VALUE;

    Meter(ClosedLoop loop) {
      super(loop, new ResultLayout(loop.graph.loop()), Runs.draw(loop.graph.loop(), 1).get(0));
    }

    @Override
    public void attempted(Solution solution) {
      if (bytes == 0 || attempts > (long) MOST_WINDOWS * STEPS) {
        solution.giveUp("was measured");
      } else if (attempts++ % STEPS == 0) {
        long now = threads.getCurrentThreadAllocatedBytes();
        bytes = now - before;
        before = now;
      }
    }
  }
}
