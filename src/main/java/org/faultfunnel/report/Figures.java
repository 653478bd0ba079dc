package org.faultfunnel.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people, the same in every locale. */
public final class Figures {
  private static final int DIGITS = 4;

  private Figures() {}

  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String runs(long count) {
    return count(count) + (count == 1 ? " run" : " runs");
  }

  public static String number(double value) {
    return rounded(value, DIGITS, RoundingMode.HALF_EVEN);
  }

  /** Keeps two digits of the distance from 1, so that 0.99999 does not read as certain. */
  public static String probability(double value, RoundingMode rounding) {
    int nines = value < 1 ? (int) -Math.log10(1 - value) : 0;
    return rounded(value, Math.max(DIGITS, nines + 2), rounding);
  }

  public static String duration(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 10) {
      return String.format(Locale.ROOT, "%.1f s", seconds);
    }
    if (whole < 100) {
      return whole + " s";
    }
    long minutes = Math.round(seconds / 60);
    return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
  }

  private static String rounded(double value, int digits, RoundingMode rounding) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, rounding));
    double size = Math.abs(value);
    return size == 0 || (size >= 1e-4 && size < 1e6)
        ? rounded.stripTrailingZeros().toPlainString()
        : String.format(Locale.ROOT, "%." + (digits - 1) + "e", rounded);
  }
}
