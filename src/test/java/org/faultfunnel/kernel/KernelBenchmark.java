package org.faultfunnel.kernel;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.faultfunnel.job.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;

/** Prints the runs a CPU second of one job on one thread, after warm-up. Not a test. */
public final class KernelBenchmark {
  private static final int RUNS = 10_000;
  private static final int WARM_UP_ROUNDS = 2;
  private static final int ROUNDS = 5;

  private KernelBenchmark() {}

  public static void main(String[] arguments) {
    Loop loop = JobReader.read(Path.of(arguments[0])).loop();
    List<Scenario> scenarios = Runs.draw(loop, RUNS);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    for (Kernel kernel : List.of(Kernel.compile(loop), Kernel.scalar(loop))) {
      double[] rates = new double[WARM_UP_ROUNDS + ROUNDS];
      for (int round = 0; round < rates.length; round++) {
        long start = threads.getCurrentThreadCpuTime();
        Runs.all(kernel, scenarios);
        rates[round] = RUNS * 1e9 / (double) (threads.getCurrentThreadCpuTime() - start);
      }
      double median = Arrays.stream(rates).skip(WARM_UP_ROUNDS).sorted().toArray()[ROUNDS / 2];
      System.out.printf("%s: %.0f runs a CPU second%n", kernel.name(), median);
    }
  }
}
