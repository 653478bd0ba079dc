package org.faultfunnel.simulation;

import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.simulation.watch.ActuatorWatch;
import org.faultfunnel.simulation.watch.FunnelWatch;
import org.faultfunnel.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * When a run is repeated with tighter tolerances. Feedback forgets a step's error, but an actuator
 * at its limit opens the loop, and then errors add up. Whether that matters shows only at the end
 * of the run.
 *
 * <p>Each constant is one rule, with its factor on the tolerances. A pass that did not reach T is
 * never repeated.
 */
enum RepeatPolicy {
  /** No rule applies. */
  NONE(1),

  /**
   * The first pass did not hold, and its violation is shallow, or a lock froze an input after it.
   */
  SENSITIVE_VIOLATION(0.02),

  /**
   * The same on a computer, whose ticks keep the steps short anyway. A smooth run whose tracking
   * error stayed well inside needs no repeat.
   */
  SAMPLED_VIOLATION(0.15),

  /** The first pass held, but its last gain spiked, or it came close to a stop at a high gain. */
  NARROW_ESCAPE(0.002),

  /**
   * The first pass of a sampled loop held, but it reached a stop, and many of its steps were
   * rejected. They met corners, where a step can also be accepted by luck.
   */
  MANY_CORNERS(0.02),

  /**
   * A repeat and the pass before it differ in the tracking margin by more than the contract allows.
   */
  DISAGREEMENT(1e-4);

  /** A peak gain of this many times its mean is a spike. */
  private static final double SPIKE = 6;

  /** Rejected steps for each accepted one, from which a sampled run counts as full of corners. */
  private static final double ROUGH_SHARE = 0.1;

  /**
   * The passes of a sampled loop are closer in tolerance, so they must agree to this share of the
   * contract.
   */
  private static final double SAMPLED_AGREEMENT = 0.25;

  /** A tracking margin. */
  private static final double WELL_INSIDE = 0.1;

  /** From this peak gain on, an unseen touch of a stop can move the peaks. */
  private static final double HIGH_GAIN = 10;

  /**
   * Below this margin, the ideal contract's relative tolerance leaves room for the errors of an
   * open loop.
   */
  private static final double DEEP_VIOLATION = -1;

  final double toleranceFactor;

  RepeatPolicy(double toleranceFactor) {
    this.toleranceFactor = toleranceFactor;
  }

  static RepeatPolicy after(
      RunResult result, @Nullable RunResult previous, Solution solution, ClosedLoop loop) {
    if (!result.isComplete()) {
      return NONE;
    }
    double margin = result.trackingMargin();
    AccuracyContract contract = loop.funnels.contract();
    if (previous != null) {
      double allowed =
          contract.violatedMarginTolerance(margin) * (loop.isSampled() ? SAMPLED_AGREEMENT : 1);
      return Math.abs(margin - previous.trackingMargin()) > allowed
              && margin > contract.deepestMargin
          ? DISAGREEMENT
          : NONE;
    }
    if (result.outcome() == Outcome.HELD) {
      return afterHolding(solution, loop);
    }
    boolean isDeep = margin <= FunnelWatch.BEYOND_DOUBT * AccuracyContract.FLIGHT.deepestMargin;
    if (contract == AccuracyContract.IDEAL) {
      // Monitors are promised after a violation too, for which the first pass's relaxed tolerances
      // are too wide.
      boolean isShallow = margin > DEEP_VIOLATION || (!isDeep && !loop.monitors.isEmpty());
      return isShallow || solution.heldAfterCrossing() ? SENSITIVE_VIOLATION : NONE;
    }
    if (isDeep) {
      return NONE;
    }
    if (!loop.isSampled()) {
      return SENSITIVE_VIOLATION;
    }
    return margin < WELL_INSIDE || isRough(solution) ? SAMPLED_VIOLATION : NONE;
  }

  private static RepeatPolicy afterHolding(Solution solution, ClosedLoop loop) {
    double travel = solution.peak(loop.actuators.travelUsed);
    boolean grazedStop = travel > ActuatorWatch.NEAR_STOP && travel < 1 / ActuatorWatch.NEAR_STOP;
    for (int last : loop.funnels.lastFunnels) {
      double peakGain = loop.law.peakGain(last, solution);
      boolean spiked = peakGain > SPIKE * (1 + solution.mean(loop.funnels.signals.get(last)));
      if (spiked || (peakGain > HIGH_GAIN && grazedStop)) {
        return NARROW_ESCAPE;
      }
    }
    return isRough(solution) && travel > ActuatorWatch.NEAR_STOP && loop.isSampled()
        ? MANY_CORNERS
        : NONE;
  }

  private static boolean isRough(Solution solution) {
    return (double) solution.rejections() > ROUGH_SHARE * (double) solution.steps();
  }
}
