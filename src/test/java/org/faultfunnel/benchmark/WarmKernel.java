package org.faultfunnel.benchmark;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.theory.Guarantee;

/** The product's kernel as a solver, with all result columns. */
record WarmKernel(Loop loop, Kernel kernel) implements Solver {
  /** Runs it until the JIT has been all but idle for a second. */
  static WarmKernel of(Loop loop, Kernel kernel, List<Scenario> practice) {
    WarmKernel solver = new WarmKernel(loop, kernel);
    long before;
    do {
      before = ManagementFactory.getCompilationMXBean().getTotalCompilationTime();
      double seconds = 0;
      while (seconds < 1) {
        seconds += solver.simulate(practice).cpuSeconds();
      }
    } while (ManagementFactory.getCompilationMXBean().getTotalCompilationTime() - before > 200);
    return solver;
  }

  @Override
  public Pass simulate(List<Scenario> scenarios) {
    return Pass.timing(
        () -> {
          List<RunResult> results = new ArrayList<>();
          kernel
              .simulate(scenarios.iterator(), Guarantee.assessor(loop))
              .forEachRemaining(run -> results.add(run.result()));
          return results;
        });
  }
}
