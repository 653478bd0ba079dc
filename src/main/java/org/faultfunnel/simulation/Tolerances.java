package org.faultfunnel.simulation;

import org.faultfunnel.expression.Node;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.solver.AcceptedValues;
import org.faultfunnel.solver.DaeSystem;
import org.faultfunnel.solver.Signal;

/**
 * The error that one step may make in each quantity. All follow from the {@link AccuracyContract}.
 */
final class Tolerances {
  // The shares of the contract that one step may use, since errors add up. Measured against CVODE
  // on varied plants.
  static final double STEP_OF_RATIO = 0.3;
  static final double STEP_OF_EFFORT = 0.5;
  private static final double STEP_OF_STATE = 0.03;
  private static final double STEP_OF_COMMAND = 0.3;

  /** After a violation the contract keeps only the tracking margin, and far more loosely. */
  static final double SLACK_AFTER_VIOLATION = 10;

  private Tolerances() {}

  /** A state in small units may still drive large ones, so it is held to its own size too. */
  static DaeSystem.ErrorLimit ofState(DaeSystem.State state) {
    return new DaeSystem.ErrorLimit(
        state.variable(),
        accepted -> {
          Node ownSize = accepted.peak(state).plus(AccuracyContract.PEAK_FLOOR).times(10);
          Node share =
              accepted.toleranceFactor().times(AccuracyContract.STATE_SHARE * STEP_OF_STATE);
          return accepted.value(state).abs().plus(1).min(ownSize).times(share);
        });
  }

  static DaeSystem.ErrorLimit ofMargin(MarginGauge gauge, Signal signal) {
    return new DaeSystem.ErrorLimit(
        gauge.vector(),
        gauge.phi(),
        accepted -> gauge.tolerance(accepted, accepted.value(signal)).times(gauge.shareOfStep()));
  }

  static DaeSystem.ErrorLimit ofCommand(Signal command) {
    return new DaeSystem.ErrorLimit(
        command.value(),
        accepted -> ofPeak(accepted, accepted.peak(command)).times(STEP_OF_COMMAND));
  }

  /** For a command or a delivered input with this peak. */
  static Node ofPeak(AcceptedValues accepted, Node peak) {
    Node slack = accepted.crossed().times(SLACK_AFTER_VIOLATION - 1).plus(1);
    return peak.times(AccuracyContract.PEAK_SHARE)
        .plus(AccuracyContract.PEAK_FLOOR)
        .times(slack.times(accepted.toleranceFactor()));
  }
}
