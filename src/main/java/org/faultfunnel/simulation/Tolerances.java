package org.faultfunnel.simulation;

import org.faultfunnel.expression.Node;

/**
 * The error that one step may make in each quantity. All follow from the accuracy contract, and
 * read accepted values only, so that a wild guess cannot widen its own tolerance.
 */
final class Tolerances {
  // The contract for a held run.
  private static final double MARGIN = 1e-4;
  private static final double PEAK_SHARE = 2e-3;
  private static final double PEAK_FLOOR = 1e-6;
  private static final double STATE_SHARE = 1e-3;

  // What one step may use of it, since errors add up. Measured against CVODE on varied plants.
  private static final double STEP_OF_STATE = 0.03;
  private static final double STEP_OF_RATIO = 0.3;
  private static final double STEP_OF_EFFORT = 0.5;
  private static final double STEP_OF_COMMAND = 0.3;

  /** At a low gain the loop is slow to forget an error, so the last margin is held more tightly. */
  private static final double LAST_MARGIN = MARGIN / 4;

  /** After a violation the contract keeps only the tracking margin, to 1e-3 + 1 %. */
  private static final double SLACK_AFTER_VIOLATION = 10;

  private final Progress progress;
  private final Signals signals;
  private final double gainLimit;

  Tolerances(Progress progress, Signals signals, double gainLimit) {
    this.progress = progress;
    this.signals = signals;
    this.gainLimit = gainLimit;
  }

  /** A state in small units may still drive large ones, so it is held to its own size too. */
  Node state(int index) {
    Node ownSize = progress.stateSizes.get(index).plus(PEAK_FLOOR).times(10);
    return progress
        .solution
        .get(index)
        .abs()
        .plus(1)
        .min(ownSize)
        .times(progress.looseness.times(STATE_SHARE * STEP_OF_STATE));
  }

  Node level(int index) {
    return levelPeak(index, signals.levels.get(index).current)
        .times(signals.isEffort(index) ? STEP_OF_EFFORT : STEP_OF_RATIO);
  }

  Node command(int index) {
    return inputPeak(signals.commands.get(index).peak).times(STEP_OF_COMMAND);
  }

  /** For a level's signal at this value, so that both its margin and its gain meet the contract. */
  Node levelPeak(int index, Node value) {
    Node held;
    Node violated;
    if (signals.isEffort(index)) {
      // Below the gain limit dρ = ds / (k (2k − 1)) and dk ≈ ds; at the limit dρ = ds / k.
      Node twiceGainLessOne = value.squared().times(4).plus(1).sqrt();
      Node gain = twiceGainLessOne.plus(1).times(0.5);
      Node belowLimit = twiceGainLessOne.times(LAST_MARGIN).min(PEAK_SHARE);
      held = gain.times(value.ifBelow(gainLimit - 1, belowLimit, value.graph().constant(MARGIN)));
      violated = gain.times(PEAK_SHARE);
    } else {
      // dk / k = 2 k ρ dρ.
      held = value.squared().from(1).max(1 / gainLimit).times(PEAK_SHARE / 2).min(MARGIN);
      violated = value.max(1).times(MARGIN * SLACK_AFTER_VIOLATION);
    }
    return progress.violated.choose(violated, held).times(progress.looseness);
  }

  /** For a command or a delivered input with this peak. */
  Node inputPeak(Node peak) {
    Node slack = progress.violated.times(SLACK_AFTER_VIOLATION - 1).plus(1);
    return peak.times(PEAK_SHARE).plus(PEAK_FLOOR).times(slack.times(progress.looseness));
  }
}
