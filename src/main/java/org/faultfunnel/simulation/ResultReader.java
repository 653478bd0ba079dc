package org.faultfunnel.simulation;

import java.util.BitSet;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.Solution;

/** Reads a run's results from the solution of its loop. */
final class ResultReader {
  private ResultReader() {}

  static RunResult read(
      ClosedLoop loop,
      ResultLayout layout,
      Scenario scenario,
      double[] trimUnknowns,
      BitSet beyondTables,
      Solution solution) {
    double[] state = solution.states(loop.plant.state().size());
    return new RunResult(
        layout,
        scenario,
        Ending.of(solution.reason()),
        column -> {
          int i = column.index();
          return switch (column.family()) {
            case MARGIN -> 1 - loop.funnels.ratio(i, solution);
            case VIOLATION_TIME -> solution.crossingTime();
            case GAIN -> loop.funnels.greatest(i, funnel -> loop.law.peakGain(funnel, solution));
            case COMMAND_PEAK -> loop.law.peakCommand(i, solution);
            case INPUT_PEAK -> solution.peak(loop.actuators.inputs.get(i));
            case RATE_PEAK -> solution.peak(loop.actuators.rates.get(i));
            case MONITOR_MIN -> loop.monitors.get(i).least(solution);
            case MONITOR_MAX -> loop.monitors.get(i).greatest(solution);
            case MONITOR_RMS -> loop.monitors.get(i).rootMeanSquare(solution, loop.end(scenario));
            case TRIM -> trimUnknowns[i];
            case FINAL_STATE -> state[i];
            case STOP_REACHED -> solution.peak(loop.actuators.travelUsed) >= 1 ? 1 : 0;
            case BEYOND_TABLE -> beyondTables.get(i) ? 1 : 0;
            case STEPS -> (double) solution.steps();
            case RUN, OUTCOME, REASON, ALPHA, GAIN_LIMITED, GUARANTEED, WEIGHT ->
                throw new IllegalArgumentException(column.name() + " is not simulated");
          };
        });
  }
}
