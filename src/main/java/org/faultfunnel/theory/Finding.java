package org.faultfunnel.theory;

import java.util.Locale;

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
  /** A warning is a doubt that the check cannot settle. */
  public enum Verdict {
    HOLDS,
    WARNING,
    FAILS;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    static Verdict of(boolean holds) {
      return holds ? HOLDS : FAILS;
    }
  }

  public Finding {
    remedy = verdict == Verdict.HOLDS ? "" : remedy;
  }
}
