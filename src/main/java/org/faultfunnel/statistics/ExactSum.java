package org.faultfunnel.statistics;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A sum of doubles without rounding, and so the same in any order: one fixed-point number that
 * spans the whole range of a double, in 32-bit digits whose carries are put off.
 */
public final class ExactSum implements Serializable {
  private static final int DIGIT_BITS = 32;
  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
  private static final int FRACTION_BITS = 52;
  private static final int ADDITIONS_BETWEEN_CARRIES = 1 << 29;

  /** The digits count multiples of the smallest double, 2^−1074. */
  private static final BigDecimal UNIT = new BigDecimal(Double.MIN_VALUE);

  private final long[] digits = new long[68];
  private int additions;

  /** The sum of the terms that are not finite. It does not depend on their order either. */
  private double infinite;

  public void add(double value) {
    if (!Double.isFinite(value)) {
      infinite += value;
      return;
    }
    long bits = Double.doubleToRawLongBits(Math.abs(value));
    int position = Math.max((int) (bits >>> FRACTION_BITS) - 1, 0);
    long mantissa = bits - ((long) position << FRACTION_BITS);
    int digit = position / DIGIT_BITS;
    int shift = position % DIGIT_BITS;
    long sign = value < 0 ? -1 : 1;
    long upper = mantissa >>> (DIGIT_BITS - shift);
    digits[digit] += sign * ((mantissa << shift) & DIGIT_MASK);
    digits[digit + 1] += sign * (upper & DIGIT_MASK);
    digits[digit + 2] += sign * (upper >>> DIGIT_BITS);
    if (++additions == ADDITIONS_BETWEEN_CARRIES) {
      carry();
    }
  }

  public void merge(ExactSum other) {
    for (int digit = 0; digit < digits.length; digit++) {
      digits[digit] += other.digits[digit];
    }
    infinite += other.infinite;
    carry();
  }

  /** NaN if the divisor is zero. */
  public double dividedBy(ExactSum other) {
    BigDecimal divisor = other.finitePart();
    if (divisor.signum() == 0) {
      return Double.NaN;
    }
    return infinite + finitePart().divide(divisor, MathContext.DECIMAL128).doubleValue();
  }

  private BigDecimal finitePart() {
    BigInteger units = BigInteger.ZERO;
    for (int digit = digits.length - 1; digit >= 0; digit--) {
      units = units.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[digit]));
    }
    return new BigDecimal(units).multiply(UNIT);
  }

  private void carry() {
    for (int digit = 0; digit < digits.length - 1; digit++) {
      digits[digit + 1] += digits[digit] >> DIGIT_BITS;
      digits[digit] &= DIGIT_MASK;
    }
    additions = 0;
  }
}
