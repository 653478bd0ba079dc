package org.faultfunnel.result;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.faultfunnel.model.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What one run showed: a number for each simulated column, and how the run ended. {@link
 * ColumnFamily} says what the numbers mean. A flag is 1 or 0, and NaN stands for a null.
 */
public final class RunResult implements Serializable {
  private final ResultLayout layout;
  private final Scenario scenario;
  private final Ending ending;
  private final double[] values;

  /** Asks at once for the value of each column of the layout. */
  public RunResult(
      ResultLayout layout, Scenario scenario, Ending ending, ToDoubleFunction<ResultColumn> value) {
    this.layout = layout;
    this.scenario = scenario;
    this.ending = ending;
    values = new double[layout.columns.size()];
    Arrays.setAll(values, place -> value.applyAsDouble(layout.columns.get(place)));
  }

  /** A run that never started, and so has measured nothing but its trim. */
  public static RunResult unstarted(
      ResultLayout layout, Scenario scenario, String reason, double[] trim) {
    return new RunResult(
        layout,
        scenario,
        new Ending.GivenUp(reason),
        column ->
            column.family() == ColumnFamily.TRIM
                ? trim[column.index()]
                : column.type() == ColumnFamily.Type.NUMBER ? Double.NaN : 0);
  }

  public Scenario scenario() {
    return scenario;
  }

  public boolean isComplete() {
    return ending.isComplete();
  }

  /** Why the run was given up; null if it was not. */
  public @Nullable String reason() {
    return ending instanceof Ending.GivenUp givenUp ? givenUp.reason() : null;
  }

  public Outcome outcome() {
    if (trackingMargin() <= 0) {
      return Outcome.VIOLATED;
    }
    if (!isComplete()) {
      return Outcome.UNRESOLVED;
    }
    return Arrays.stream(margins()).anyMatch(margin -> margin <= 0)
        ? Outcome.INNER_VIOLATED
        : Outcome.HELD;
  }

  public double value(ResultColumn column) {
    return value(column.family(), column.index());
  }

  /** Of the family's member with this index. */
  public double value(ColumnFamily family, int index) {
    int start = layout.start(family);
    return values[start + Objects.checkIndex(index, layout.end(family) - start)];
  }

  /** A copy, with a value for each member of the family. */
  public double[] values(ColumnFamily family) {
    return Arrays.copyOfRange(values, layout.start(family), layout.end(family));
  }

  /** margin_0. */
  public double trackingMargin() {
    return value(ColumnFamily.MARGIN, 0);
  }

  /** 1 − max ρ_i, for each level of funnels. */
  public double[] margins() {
    return values(ColumnFamily.MARGIN);
  }

  /** The first time that any ρ_i ≥ 1; NaN if there is none. */
  public double violationTime() {
    return value(ColumnFamily.VIOLATION_TIME, 0);
  }

  public double[] gains() {
    return values(ColumnFamily.GAIN);
  }

  public double[] commandPeaks() {
    return values(ColumnFamily.COMMAND_PEAK);
  }

  public double[] inputPeaks() {
    return values(ColumnFamily.INPUT_PEAK);
  }

  public double[] ratePeaks() {
    return values(ColumnFamily.RATE_PEAK);
  }

  /** For each monitor: its least and greatest value, and its root mean square over the run. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Monitored(double[] least, double[] greatest, double[] rms) {}

  public Monitored monitored() {
    return new Monitored(
        values(ColumnFamily.MONITOR_MIN),
        values(ColumnFamily.MONITOR_MAX),
        values(ColumnFamily.MONITOR_RMS));
  }

  public double[] trim() {
    return values(ColumnFamily.TRIM);
  }

  public double[] finalState() {
    return values(ColumnFamily.FINAL_STATE);
  }

  public boolean stopReached() {
    return value(ColumnFamily.STOP_REACHED, 0) == 1;
  }

  /** Whether the plant's lookup table at this place was read beyond its breakpoints. */
  public boolean wasBeyondTable(int table) {
    return value(ColumnFamily.BEYOND_TABLE, table) == 1;
  }

  public long steps() {
    return (long) value(ColumnFamily.STEPS, 0);
  }
}
