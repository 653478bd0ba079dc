package org.faultfunnel.theory;

import java.math.BigDecimal;
import java.math.MathContext;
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

  /** To six digits, the same in every locale. */
  public static String figure(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
    return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9)
        ? rounded.toPlainString()
        : String.format(Locale.ROOT, "%.2e", value);
  }
}
