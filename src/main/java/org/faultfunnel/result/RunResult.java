package org.faultfunnel.result;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What one run showed, until its end or until it was given up. The end is T, or later where the job
 * observes late faults.
 *
 * @param reason why the run did not reach its end; null if it did
 * @param margins 1 − max ρ_i, for each level of funnels
 * @param violationTime the first time that any ρ_i ≥ 1; NaN if there is none
 * @param ratePeaks one for each servo
 * @param trim one for each of the trim's unknowns
 * @param stopReached whether some actuator touched its mechanical stop
 * @param beyondTables the places, among the plant's lookup tables, of those that were read beyond
 *     their breakpoints
 */
@SuppressWarnings("ArrayRecordComponent") // Made millions of times, and never compared.
public record RunResult(
    Scenario scenario,
    @Nullable String reason,
    double[] margins,
    double violationTime,
    double[] gains,
    double[] commandPeaks,
    double[] inputPeaks,
    double[] ratePeaks,
    Monitored monitored,
    double[] trim,
    double[] finalState,
    boolean stopReached,
    long steps,
    BitSet beyondTables)
    implements Serializable {
  /** A run that stayed within all tables. */
  public RunResult(
      Scenario scenario,
      @Nullable String reason,
      double[] margins,
      double violationTime,
      double[] gains,
      double[] commandPeaks,
      double[] inputPeaks,
      double[] ratePeaks,
      Monitored monitored,
      double[] trim,
      double[] finalState,
      boolean stopReached,
      long steps) {
    this(
        scenario,
        reason,
        margins,
        violationTime,
        gains,
        commandPeaks,
        inputPeaks,
        ratePeaks,
        monitored,
        trim,
        finalState,
        stopReached,
        steps,
        new BitSet());
  }

  /** For each monitor: its least and greatest value, and its root mean square over the run. */
  public record Monitored(double[] least, double[] greatest, double[] rms)
      implements Serializable {}

  /** A run that never started, and so has measured nothing. */
  public static RunResult unstarted(Loop loop, Scenario scenario, String reason, double[] trim) {
    IntFunction<double[]> unknown =
        count -> DoubleStream.generate(() -> Double.NaN).limit(count).toArray();
    double[] ofInputs = unknown.apply(loop.plant().inputs().size());
    double[] ofMonitors = unknown.apply(loop.flight().monitors().size());
    return new RunResult(
        scenario,
        reason,
        unknown.apply(loop.controller().relativeDegree()),
        Double.NaN,
        unknown.apply(loop.controller().gainLevels()),
        ofInputs,
        ofInputs,
        unknown.apply(loop.flight().servos().size()),
        new Monitored(ofMonitors, ofMonitors, ofMonitors),
        trim,
        unknown.apply(loop.plant().states().size()),
        false,
        0);
  }

  public Outcome outcome() {
    if (margins[0] <= 0) {
      return Outcome.VIOLATED;
    }
    if (reason != null) {
      return Outcome.UNRESOLVED;
    }
    return Arrays.stream(margins).anyMatch(margin -> margin <= 0)
        ? Outcome.INNER_VIOLATED
        : Outcome.HELD;
  }
}
