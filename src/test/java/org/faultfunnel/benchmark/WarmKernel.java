package org.faultfunnel.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.theory.Guarantee;

/** The product's kernel as a solver, with all result columns. */
record WarmKernel(Loop loop, Kernel kernel) implements Solver {
  /** Runs it until a pass is no longer much faster than the last. */
  static WarmKernel of(Loop loop, Kernel kernel, List<Scenario> practice) {
    WarmKernel solver = new WarmKernel(loop, kernel);
    double before;
    double now = 0;
    do {
      before = now;
      now = solver.simulate(practice).rate();
    } while (now > 1.2 * before);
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
