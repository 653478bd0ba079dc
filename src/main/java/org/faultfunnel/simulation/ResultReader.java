package org.faultfunnel.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.watch.MonitorWatch;
import org.faultfunnel.solver.Solution;
import org.faultfunnel.solver.system.Signal;

/** Reads a run's results from the solution of its loop. */
final class ResultReader {
  private ResultReader() {}

  static RunResult read(
      ClosedLoop loop,
      Scenario scenario,
      double[] trimUnknowns,
      BitSet beyondTables,
      Solution solution) {
    loop.tables.mark(solution, beyondTables);
    double[] commandPeaks = new double[loop.commands.size()];
    Arrays.setAll(commandPeaks, input -> loop.law.peakCommand(input, solution));
    return new RunResult(
        scenario,
        solution.reason(),
        loop.funnels.margins(solution),
        solution.crossingTime(),
        Arrays.copyOf(
            loop.funnels.byLevel(funnel -> loop.law.peakGain(funnel, solution)),
            loop.graph.loop().controller().gainLevels()),
        commandPeaks,
        peaks(loop.actuators.inputs, solution),
        peaks(loop.actuators.rates, solution),
        MonitorWatch.results(loop.monitors, solution, loop.end(scenario)),
        trimUnknowns,
        solution.states(loop.plant.state().size()),
        solution.peak(loop.actuators.travelUsed) >= 1,
        solution.steps(),
        beyondTables);
  }

  private static double[] peaks(List<Signal> signals, Solution solution) {
    double[] peaks = new double[signals.size()];
    Arrays.setAll(peaks, i -> solution.peak(signals.get(i)));
    return peaks;
  }
}
