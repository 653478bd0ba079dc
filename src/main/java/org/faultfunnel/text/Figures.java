package org.faultfunnel.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Figures {
  private static final int DIGITS = 4;

  private Figures() {}

  public static String count(long count) {
    return count(BigInteger.valueOf(count));
  }

  public static String count(BigInteger count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String runs(long count) {
    return count(count) + (count == 1 ? " run" : " runs");
  }

  /**
   * A number in few digits that read back as the same bits. Unlike {@link Double#toString}, the
   * text is the same on every JDK, and YAML 1.1 takes a finite one for a number too.
   */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    String sign = Math.copySign(1, value) < 0 ? "-" : "";
    BigDecimal exact = new BigDecimal(Math.abs(value));
    BigDecimal rounded = BigDecimal.ZERO;
    for (int digits = 1; Double.parseDouble(rounded.toString()) != Math.abs(value); digits++) {
      rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
    }
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (-7 < exponent && exponent < 15) {
      return sign + rounded.toPlainString();
    }
    BigDecimal mantissa = rounded.scaleByPowerOfTen(-exponent);
    return sign
        + mantissa.setScale(Math.max(1, mantissa.scale())).toPlainString()
        + (exponent < 0 ? "e" : "e+")
        + exponent;
  }

  /** To six digits, for messages and for evidence. */
  public static String precise(double value) {
    return isPlain(value, 1e9)
        ? BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : scientific(value, 3);
  }

  /** To six digits, spelled as a job file would: for a computed number in a refusal. */
  public static String asInJob(double value) {
    return exact(Double.parseDouble(scientific(value, 6)));
  }

  /** To four digits, for tables. */
  public static String number(double value) {
    return number(value, DIGITS, RoundingMode.HALF_EVEN);
  }

  /** To four digits, for the caption of a chart. */
  public static String caption(double value) {
    return Math.abs(value) < 1e5 ? precise(rounded(value, DIGITS)) : scientific(value, DIGITS);
  }

  /** With exactly so many significant digits, trailing zeros included. */
  public static String significant(double value, int digits) {
    return String.format(Locale.ROOT, "%." + digits + "g", value);
  }

  public static String scientific(double value, int digits) {
    return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
  }

  /** With all the digits of the share. */
  public static String percent(BigDecimal share) {
    return share.movePointRight(2).stripTrailingZeros().toPlainString() + "\u00a0%";
  }

  public static String probability(double value) {
    return probability(value, RoundingMode.HALF_EVEN);
  }

  /** The bounds of a probability, rounded outwards so that printing never narrows them. */
  public static String interval(double lower, double upper) {
    return probability(lower, RoundingMode.FLOOR)
        + " to "
        + probability(upper, RoundingMode.CEILING);
  }

  /** The same to two digits. */
  public static String briefInterval(double lower, double upper) {
    return number(lower, 2, RoundingMode.FLOOR) + " to " + upperBound(upper);
  }

  /** To two digits, rounded up. */
  public static String upperBound(double upper) {
    return number(upper, 2, RoundingMode.CEILING);
  }

  /** Keeps two digits of the distance from 1, so that 0.99999 does not read as certain. */
  private static String probability(double value, RoundingMode rounding) {
    int nines = value < 1 ? (int) -Math.log10(1 - value) : 0;
    return number(value, Math.max(DIGITS, nines + 2), rounding);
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

  /** The finite value to so many significant digits. */
  public static double rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }

  private static String number(double value, int digits, RoundingMode rounding) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits, rounding));
    return isPlain(value, 1e6)
        ? rounded.stripTrailingZeros().toPlainString()
        : String.format(Locale.ROOT, "%." + (digits - 1) + "e", rounded);
  }

  /** Whether the value reads well without an exponent. */
  private static boolean isPlain(double value, double below) {
    return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < below);
  }

  /** Such as "a, b and 3 more". */
  public static String firstOf(List<String> items, int most) {
    String named = String.join(", ", items.subList(0, Math.min(most, items.size())));
    return items.size() > most ? named + " and " + (items.size() - most) + " more" : named;
  }
}
