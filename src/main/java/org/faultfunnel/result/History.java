package org.faultfunnel.result;

import java.util.List;

/**
 * One run over time.
 *
 * @param samples at rising times, from 0 to where the run ended
 */
public record History(RunResult result, List<Sample> samples) {
  /**
   * The loop at one time.
   *
   * @param trackingError e_0, one entry an output
   * @param errors ‖e_i‖, one a funnel
   * @param radii 1/φ_i, which may be infinite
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
      double[] inputs) {}
}
