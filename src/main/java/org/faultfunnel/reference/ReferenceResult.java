package org.faultfunnel.reference;

import java.util.BitSet;
import java.util.List;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.loop.Dynamics;
import org.faultfunnel.reference.loop.LoopInstance;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.RunResult;

/** Builds the result of a run of the reference simulator. */
final class ReferenceResult {
  /** The families whose greatest values come from {@link Dynamics#observe}, in its order. */
  private static final List<ColumnFamily> OBSERVED =
      List.of(
          ColumnFamily.MARGIN,
          ColumnFamily.GAIN,
          ColumnFamily.COMMAND_PEAK,
          ColumnFamily.INPUT_PEAK,
          ColumnFamily.RATE_PEAK,
          ColumnFamily.MONITOR_MIN,
          ColumnFamily.MONITOR_MAX);

  private ReferenceResult() {}

  static RunResult of(
      LoopInstance instance,
      Dynamics dynamics,
      Scenario scenario,
      Ending ending,
      RunObserver run,
      BitSet beyondTables) {
    ResultLayout layout = new ResultLayout(instance.loop());
    List<ResultColumn> observed =
        OBSERVED.stream().flatMap(family -> layout.columns(family).stream()).toList();
    double[] peaks = run.peaks();
    double[] ofComputer = dynamics.peaksOfComputer();
    System.arraycopy(
        ofComputer, 0, peaks, layout.columns(ColumnFamily.MARGIN).size(), ofComputer.length);
    return new RunResult(
        layout,
        scenario,
        ending,
        column ->
            switch (column.family()) {
              case MARGIN -> 1 - peaks[observed.indexOf(column)];
              case VIOLATION_TIME -> run.violationTime();
              case GAIN, COMMAND_PEAK, INPUT_PEAK, RATE_PEAK, MONITOR_MAX ->
                  peaks[observed.indexOf(column)];
              case MONITOR_MIN -> -peaks[observed.indexOf(column)];
              case MONITOR_RMS -> run.rootMeanSquares()[column.index()];
              case TRIM -> instance.trimUnknowns()[column.index()];
              case FINAL_STATE -> run.state()[column.index()];
              case STOP_REACHED -> dynamics.stopReached() ? 1 : 0;
              case BEYOND_TABLE -> beyondTables.get(column.index()) ? 1 : 0;
              case STEPS -> (double) run.steps();
              case RUN, OUTCOME, REASON, ALPHA, GAIN_LIMITED, GUARANTEED, WEIGHT ->
                  throw new IllegalArgumentException(column.name() + " is not simulated");
            });
  }
}
