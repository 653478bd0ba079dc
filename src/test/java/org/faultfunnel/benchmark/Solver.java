package org.faultfunnel.benchmark;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Supplier;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;

/** One way to simulate a loop, at one setting. */
interface Solver {
  record Pass(List<RunResult> results, double cpuSeconds) {
    static Pass timing(Supplier<List<RunResult>> work) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      List<RunResult> results = work.get();
      long end = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      return new Pass(results, (double) (end - start) / 1e9);
    }

    double rate() {
      return results.size() / cpuSeconds;
    }
  }

  Pass simulate(List<Scenario> scenarios) throws Exception;
}
