package org.faultfunnel.guarantee;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.job.JobReader;
import org.faultfunnel.kernel.Kernel;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.RunResult;
import org.faultfunnel.model.Scenario;

/** Prints, round by round, the CPU time of a job's verdicts beside the kernel's. Not a test. */
public final class GuaranteeBenchmark {
  private static final int RUNS = 10_000;
  private static final int ROUNDS = 5;

  private GuaranteeBenchmark() {}

  public static void main(String[] arguments) {
    Loop loop = JobReader.read(Path.of(arguments[0])).loop();
    List<Scenario> scenarios = Cases.draw(loop, RUNS);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    Kernel kernel = Kernel.compile(loop);
    for (int round = 0; round < ROUNDS; round++) {
      List<RunResult> results = new ArrayList<>();
      long start = threads.getCurrentThreadCpuTime();
      kernel.simulate(scenarios.iterator()).forEachRemaining(results::add);
      long simulated = threads.getCurrentThreadCpuTime();
      Guarantee guarantee = new Guarantee(loop);
      long covered = results.stream().filter(run -> guarantee.assess(run).guaranteed()).count();
      long assessed = threads.getCurrentThreadCpuTime();
      System.out.printf(
          "%s: %.1f us a run; verdict: %.1f us; %d guaranteed%n",
          kernel.name(),
          (double) (simulated - start) / 1e3 / RUNS,
          (double) (assessed - simulated) / 1e3 / RUNS,
          covered);
    }
  }
}
