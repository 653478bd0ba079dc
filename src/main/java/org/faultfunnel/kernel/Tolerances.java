package org.faultfunnel.kernel;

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

  /** After a violation the contract keeps only the tracking margin, to 1e-3 + 1 %. */
  private static final double SLACK_AFTER_VIOLATION = Tuning.of("slack", 10);

  private final Progress progress;
  private final Signals signals;
  private final double gainLimit;
  private final double looseness;

  /** Tolerances that are {@code looseness} times the default ones. */
  Tolerances(Progress progress, Signals signals, double gainLimit, double looseness) {
    this.progress = progress;
    this.signals = signals;
    this.gainLimit = gainLimit;
    this.looseness = looseness;
  }

  /** A state in small units may still drive large ones, so it is held to its own size too. */
  Node state(int index) {
    Node ownSize =
        progress.stateSizes.get(index).times(Tuning.of("own", 10)).plus(Tuning.of("xfloor", 1e-5));
    return progress
        .solution
        .get(index)
        .abs()
        .plus(1)
        .min(ownSize)
        .times(STATE_SHARE * Tuning.of("x", 0.1) * looseness);
  }

  Node level(int index) {
    return level(index, signals.levels.get(index).current)
        .times(signals.isEffort(index) ? Tuning.of("s", 0.5) : Tuning.of("e", 0.3));
  }

  /** For a level's signal at this value, so that both its margin and its gain meet the contract. */
  Node level(int index, Node value) {
    Node held;
    Node violated;
    if (signals.isEffort(index)) {
      // dρ = ds / (k (2k − 1)) and dk ≈ ds.
      Node twiceGainLessOne = value.squared().times(4).plus(1).sqrt();
      Node gain = twiceGainLessOne.plus(1).times(0.5);
      Node share =
          value.ifBelow(
              gainLimit - 1,
              twiceGainLessOne.times(MARGIN).min(PEAK_SHARE),
              value.graph().constant(MARGIN));
      held = gain.times(share);
      violated = gain.times(PEAK_SHARE * Tuning.of("vs", 1));
    } else {
      // dk / k = 2 k ρ dρ.
      held = value.squared().from(1).max(1 / gainLimit).times(PEAK_SHARE / 2).min(MARGIN);
      violated = value.max(1).times(MARGIN * SLACK_AFTER_VIOLATION);
    }
    return progress.violated.choose(violated, held).times(looseness);
  }

  Node command(int index) {
    return peak(signals.commands.get(index).peak).times(Tuning.of("u", 0.3));
  }

  /** For a command or an input with this peak. */
  Node peak(Node peak) {
    Node slack = progress.violated.times(SLACK_AFTER_VIOLATION - 1).plus(1);
    return peak.times(PEAK_SHARE * looseness).plus(PEAK_FLOOR * looseness).times(slack);
  }
}
