package org.faultfunnel.job;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the numbers of one CSV file, and holds the file to one decimal mark. */
public final class NumberCells {
  private static final Set<String> EMPTY = Set.of("", "nan", "na", "n/a", "null");

  /** Narrower than Java's own syntax, which takes "1d", "1f" and hexadecimal. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");

  private static final Pattern ACCOUNTANTS_NEGATIVE = Pattern.compile("\\([\\d.,]++\\)|[\\d.,]++-");

  private final boolean allowsDecimalComma;
  private String firstWithMark = "";

  public NumberCells(boolean allowsDecimalComma) {
    this.allowsDecimalComma = allowsDecimalComma;
  }

  /** Without surrounding spaces, the no-break ones of spreadsheets included. */
  public static String trim(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
  }

  /** NaN for an empty cell. */
  public double number(String cell, String column, String position) {
    String text = plain(cell);
    if (meansEmpty(text)) {
      return Double.NaN;
    }
    if (ACCOUNTANTS_NEGATIVE.matcher(text).matches()) {
      throw new BadInputException(
          "%s: %s is '%s'. Write a negative number with a minus before it, and no brackets.",
          position, column, cell);
    }
    if (!NUMBER.matcher(text).matches()) {
      throw new BadInputException(
          "%s: %s is '%s'. Give a finite number such as 2.5 or 1e-3, with no unit or thousands"
              + " separator, or leave the cell empty.",
          position, column, cell);
    }
    return Double.parseDouble(withDecimalPoint(text, column, position));
  }

  /** Exact over all 64 bits. Takes 7.0 and 1e+05 too, as pandas and R write them. */
  public long run(String cell, String position) {
    String text = plain(cell);
    if (!NUMBER.matcher(text).matches()) {
      throw badRun(cell, position);
    }
    try {
      return new BigDecimal(withDecimalPoint(text, "run", position)).longValueExact();
    } catch (ArithmeticException | NumberFormatException e) {
      throw badRun(cell, position);
    }
  }

  public static boolean isNumber(String cell) {
    return NUMBER.matcher(plain(cell)).matches();
  }

  public static boolean meansEmpty(String cell) {
    return EMPTY.contains(plain(cell).toLowerCase(Locale.ROOT));
  }

  /**
   * Trimmed, with typographic minus signs and full-width characters as ASCII. Unicode's own
   * compatibility form would go too far: it turns 10² into 102.
   */
  public static String plain(String cell) {
    char[] text = trim(cell).replace('−', '-').replace('–', '-').toCharArray();
    for (int i = 0; i < text.length; i++) {
      if (text[i] >= '！' && text[i] <= '～') {
        text[i] = (char) (text[i] - '！' + '!');
      }
    }
    return new String(text);
  }

  /** With both marks in a file, one of them separates thousands, and nothing says which. */
  private String withDecimalPoint(String text, String column, String position) {
    boolean hasComma = text.contains(",");
    if (hasComma && !allowsDecimalComma) {
      throw new BadInputException(
          "%s: %s is '%s', where the comma may mark decimals or thousands. Write a decimal point"
              + " and no thousands separator.",
          position, column, text);
    }
    if (hasComma || text.contains(".")) {
      if (firstWithMark.isEmpty()) {
        firstWithMark = text;
      } else if (hasComma != firstWithMark.contains(",")) {
        throw new BadInputException(
            "%s: %s is '%s', but an earlier number is '%s'. Use one decimal mark throughout, and"
                + " no thousands separator.",
            position, column, text, firstWithMark);
      }
    }
    return text.replace(',', '.');
  }

  /** IEEE 754's binary16: a sign, five bits of exponent and ten of fraction. */
  public static double float16(short bits) {
    int exponent = (bits >> 10) & 0x1f;
    int fraction = bits & 0x3ff;
    double size =
        switch (exponent) {
          case 0 -> Math.scalb((double) fraction, -24);
          case 0x1f -> fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
          default -> Math.scalb(1024.0 + fraction, exponent - 25);
        };
    return bits < 0 ? -size : size;
  }

  /** The error for a cell that is no run number. */
  public static BadInputException badRun(String text, String position) {
    String remedy =
        text.isBlank()
            ? "remove the row if it holds units or notes"
            : "head the column 'id' to keep it as text";
    return new BadInputException(
        "%s: run is '%s'. Give a whole number from 0 to %d, or %s.",
        position, text, Long.MAX_VALUE, remedy);
  }
}
