package org.faultfunnel.theory;

import org.faultfunnel.text.Keyed;

/**
 * The verdict on one assumption of the theorem.
 *
 * @param exact false if it rests on samples in time
 * @param value the number behind it; NaN if there is none
 * @param evidence that number in words
 * @param remedy what to change; empty if the assumption holds
 */
public record Finding(
    String name, Verdict verdict, boolean exact, double value, String evidence, String remedy) {
  /**
   * A warning means neither proved nor refuted. Like a failure, it leaves a run outside the
   * guarantee.
   */
  public enum Verdict implements Keyed {
    HOLDS,
    WARNING,
    FAILS;

    static Verdict of(boolean holds) {
      return of(holds, true);
    }

    static Verdict of(boolean proved, boolean refuted) {
      if (proved) {
        return HOLDS;
      }
      return refuted ? FAILS : WARNING;
    }
  }

  public Finding {
    remedy = verdict == Verdict.HOLDS ? "" : remedy;
  }
}
