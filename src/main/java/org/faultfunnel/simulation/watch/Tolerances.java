package org.faultfunnel.simulation.watch;

import static org.faultfunnel.result.AccuracyContract.IDEAL;

import org.faultfunnel.equations.ServoEquations;
import org.faultfunnel.expression.Node;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.solver.system.AcceptedValues;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;

/**
 * The error that one step may make in each quantity. All follow from the ideal {@link
 * AccuracyContract}. A flight loop has a wider one, and needs the room: it takes more steps, and
 * forgets errors more slowly.
 */
public final class Tolerances {
  // The shares of the contract that one step may use, since errors add up. Measured against CVODE
  // on varied plants.
  static final double STEP_OF_RATIO = 0.3;
  static final double STEP_OF_EFFORT = 0.5;
  private static final double STEP_OF_STATE = 0.03;
  private static final double STEP_OF_COMMAND = 0.3;

  /** After a violation the contract keeps only the tracking margin, and far more loosely. */
  static final double RELAXATION_AFTER_VIOLATION = 10;

  /** Steps this short are few, and come from a kink. */
  private static final double LEAST_SHARE_OF_TIME = 1e-4;

  /** The share of a monitor's contract that the search for its extremes may use. */
  private static final double SHARE_OF_MONITOR = 0.4;

  /** A mean square forgets no error, so each step gets little. */
  private static final double STEP_OF_MEAN_SQUARE = 0.02;

  /**
   * The further factor on all tolerances once a run is so deep outside that nothing is promised.
   */
  static final double RELAXATION_WHEN_DEEP = 10;

  private Tolerances() {}

  /** A state in small units may still drive large ones, so it is held to its own size too. */
  public static DaeSystem.ErrorLimit ofState(DaeSystem.State state) {
    return new DaeSystem.ErrorLimit(
        state.variable(),
        accepted -> {
          Node ownSize = accepted.peak(state).plus(IDEAL.peakFloor).times(10);
          Node share =
              accepted.toleranceFactor().times(AccuracyContract.STATE_SHARE * STEP_OF_STATE);
          return accepted.value(state).abs().plus(1).min(ownSize).times(share);
        });
  }

  /**
   * An explicit step's error estimate is not pessimistic, and in a lightly damped mode the errors
   * of all steps add up. So in a loop with a clock, a step of length h may use only the share h/T
   * of the error that the contract allows a plant state at T. The limit of {@link #ofState} holds
   * too.
   */
  public static DaeSystem.ErrorLimit ofSampledState(DaeSystem.State state, double duration) {
    return new DaeSystem.ErrorLimit(
        state.variable(),
        accepted -> {
          Node shareOfTime = accepted.proposedStep().times(1 / duration).max(LEAST_SHARE_OF_TIME);
          // An oscillating state may end near 0, so its size counts for little.
          Node atEnd = accepted.value(state).abs().times(0.1).plus(1);
          Node share = accepted.toleranceFactor().times(AccuracyContract.STATE_SHARE);
          return ofState(state)
              .tolerance()
              .apply(accepted)
              .min(atEnd.times(shareOfTime).times(share));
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

  /** A fast servo turns a small error in its position into a large one in its rate. */
  static DaeSystem.ErrorLimit ofServo(ServoEquations servo, Signal rate) {
    return new DaeSystem.ErrorLimit(
        servo.position(),
        accepted ->
            ofPeak(accepted, accepted.peak(rate))
                .times(servo.timeConstant().times(STEP_OF_COMMAND)));
  }

  /** For a command, a delivered input or a rate with this peak. */
  static Node ofPeak(AcceptedValues accepted, Node peak) {
    Node relaxation = relaxation(accepted);
    return peak.times(IDEAL.peakShare)
        .plus(IDEAL.peakFloor)
        .times(relaxation.times(accepted.toleranceFactor()));
  }

  /** For a monitor with this range so far, whose values are at least this large. */
  static Node ofMonitor(AcceptedValues accepted, Node range, Node size) {
    Node floor = size.plus(1).times(AccuracyContract.MONITOR_FLOOR);
    return range
        .times(AccuracyContract.MONITOR_SHARE)
        .plus(floor)
        .times(relaxation(accepted).times(accepted.toleranceFactor()).times(SHARE_OF_MONITOR));
  }

  /** With q = T·rms², an error δ in the root mean square is one of 2 √(q T) δ + T δ² in q. */
  static Node ofSquares(Node squares, Node ofMonitor, double duration) {
    return squares
        .abs()
        .times(4 * duration)
        .sqrt()
        .plus(ofMonitor.times(duration))
        .times(ofMonitor)
        .times(STEP_OF_MEAN_SQUARE);
  }

  private static Node relaxation(AcceptedValues accepted) {
    return accepted.crossed().times(RELAXATION_AFTER_VIOLATION - 1).plus(1);
  }
}
