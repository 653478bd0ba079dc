package org.faultfunnel.simulation;

import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * One run, and the repeats with tighter tolerances that it may need. Feedback forgets a step's
 * error, but an actuator at its limit opens the loop, and then errors add up. Whether that matters
 * shows only at the end of the run.
 */
final class Passes {
  /** The peak gain, over its mean, from which a held run counts as a narrow escape. */
  private static final double SPIKE = 6;

  /** From this peak gain on, a touch of a stop between two stages can move the peaks. */
  private static final double STIFF = 10;

  /** Below this margin the contract's 1 % leaves room for the errors of an open loop. */
  private static final double DEEP = -1;

  // Factors on the tolerances.
  private static final double AFTER_NARROW_ESCAPE = 0.002;
  private static final double AFTER_VIOLATION = 0.02;
  private static final double AFTER_DISAGREEMENT = 1e-4;

  private final Scenario scenario;
  private @Nullable RunResult best;
  private double tightening = 1;
  private boolean settled;

  Passes(Scenario scenario) {
    this.scenario = scenario;
  }

  void start(Lane lane) {
    lane.start(scenario, tightening);
  }

  /** Takes the result of a lane that has ended, and starts the next pass there if one is needed. */
  boolean settle(Lane lane) {
    while (!settled && lane.hasEnded()) {
      RunResult result = lane.result(scenario);
      double next =
          result.reason() != null ? tightening : Math.min(tightening, wanted(result, lane));
      // A repeat that runs out of steps knows less than the pass before it.
      best = best == null || result.reason() == null ? result : best;
      settled = next == tightening;
      tightening = next;
      if (!settled) {
        start(lane);
      }
    }
    return settled;
  }

  /** The result, once it is settled. */
  @Nullable RunResult result() {
    return settled ? best : null;
  }

  private double wanted(RunResult result, Lane lane) {
    double margin = result.margins()[0];
    if (best != null) {
      return Math.abs(margin - best.margins()[0]) > 1e-3 + 1e-2 * Math.abs(margin)
          ? AFTER_DISAGREEMENT
          : 1;
    }
    if (result.outcome() == Outcome.HELD) {
      double peakGain = result.gains()[result.gains().length - 1];
      boolean spiked = peakGain > SPIKE * (1 + lane.meanEffort());
      return spiked || (peakGain > STIFF && lane.grazedStop()) ? AFTER_NARROW_ESCAPE : 1;
    }
    return margin > DEEP || lane.lockedAfterViolation() ? AFTER_VIOLATION : 1;
  }
}
