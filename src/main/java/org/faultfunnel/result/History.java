package org.faultfunnel.result;

import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.flight.FlightParts;

/**
 * One run over time.
 *
 * @param samples in order of time, from 0 to where the run ended. Where a command or the
 *     turbulence's noise arrives there are two: before and after.
 */
public record History(RunResult result, List<Sample> samples) {
  /**
   * The loop at one time.
   *
   * @param trackingError e_0, one entry an output
   * @param errors ‖e_i‖, one for each funnel of each group
   * @param radii 1/φ_i, which may be infinite
   * @param gains the law's; on a computer, those of the last tick. Only the funnel law has any.
   * @param commands those in effect
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Sample(
      double time,
      double[] state,
      double[] trackingError,
      double[] errors,
      double[] radii,
      double[] gains,
      double[] commands,
      double[] inputs,
      FlightSignals flight) {}

  /**
   * The signals of a loop's {@link FlightParts} at one time.
   *
   * @param measured one for each of {@link Loop#sensedStates}; on a computer, as read at the last
   *     tick
   * @param positions one for each servo
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record FlightSignals(
      double[] measured,
      double[] positions,
      double[] rates,
      double[] turbulence,
      double[] monitors) {}
}
