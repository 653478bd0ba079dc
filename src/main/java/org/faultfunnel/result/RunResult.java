package org.faultfunnel.result;

import java.io.Serializable;
import java.util.Arrays;
import org.faultfunnel.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What one run showed, until T or until it was given up.
 *
 * @param reason why the run did not reach T; null if it did
 * @param margins 1 − max ρ_i, for each level of funnels
 * @param violationTime the first time that any ρ_i ≥ 1; NaN if there is none
 * @param ratePeaks one for each servo
 * @param stopReached whether some actuator touched its mechanical stop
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
    double[] finalState,
    boolean stopReached,
    long steps)
    implements Serializable {
  /** For each monitor: its least and greatest value, and its root mean square over [0, T]. */
  public record Monitored(double[] least, double[] greatest, double[] rms)
      implements Serializable {}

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
