package org.faultfunnel.job.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.NumberCells;

/** Reads a workbook's cells by their types. Only its format tells a date or time from a number. */
final class SheetCells {
  private static final BigDecimal SECONDS_A_DAY = BigDecimal.valueOf(86_400);
  private static final int TIME_DECIMALS = 6;

  /** In a format: quoted and escaped text, padding, colours and locales, but not [h] or [ss]. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general|am/pm|a/p|e[+-]");

  /** Formats that make ids of numbers, such as {@code 000} and {@code "TC-"00}. */
  private static final Pattern PADDED =
      Pattern.compile("((?:\"[^\"]*+\"|\\\\.|-)*+)(0++)(?:\\.(0++))?");

  private static final Pattern ESCAPED_CHARACTER = Pattern.compile("_x(\\p{XDigit}{4})_");

  private enum Shown {
    NUMBER,
    DATE,
    HOURS_AND_MINUTES,
    TIME
  }

  private SheetCells() {}

  /** NaN for an empty cell, seconds for a time, and 0.3 for 30 %. */
  static double number(Cell cell, String column, String position) {
    if (isError(cell) || cell.getValue() instanceof Boolean) {
      throw new BadInputException(
          "%s: %s is the %s %s. Give a number, or leave the cell empty.",
          position, column, isError(cell) ? "error" : "truth value", text(cell));
    }
    if (!(cell.getValue() instanceof BigDecimal value)) {
      return new NumberCells(false).number(text(cell), column, position);
    }
    return switch (shown(cell)) {
      case NUMBER -> value.doubleValue();
      case TIME -> seconds(value).doubleValue();
      case DATE, HOURS_AND_MINUTES ->
          throw new BadInputException(
              "%s: %s is the %s %s, as a spreadsheet may take an entry such as 2.5 or 2:30. Format"
                  + " the cell as a number, and type it again; times are in seconds.",
              position, column, shown(cell) == Shown.DATE ? "date" : "hour", text(cell));
    };
  }

  static String text(Cell cell) {
    if (cell.getValue() instanceof BigDecimal value) {
      return shown(cell) == Shown.NUMBER ? padded(value, format(cell)) : dateOrTime(cell, value);
    }
    if (cell.getValue() instanceof Boolean truth) {
      return truth ? "TRUE" : "FALSE";
    }
    return NumberCells.trim(
        ESCAPED_CHARACTER.matcher(cell.getText()).replaceAll(SheetCells::unescaped));
  }

  private static String unescaped(MatchResult code) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  /** The library gives a formula's error as its text. */
  static boolean isError(Cell cell) {
    return cell.getType() == CellType.ERROR
        || (cell.getType() == CellType.FORMULA && cell.getText().matches("#[A-Z/0_]+[!?]|#N/A"));
  }

  private static Shown shown(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if (cell.getDataFormatString() == null) {
      // The dates of East Asian and Thai editions are built in, and stored without their codes.
      boolean date = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
      return date ? Shown.DATE : Shown.NUMBER;
    }
    String code = DECORATION.matcher(format(cell).toLowerCase(Locale.ROOT)).replaceAll("");
    if (code.contains("d") || code.contains("y")) {
      return Shown.DATE;
    }
    if (code.contains("s")) {
      return Shown.TIME;
    }
    if (code.contains("h") || code.contains("[m")) {
      return Shown.HOURS_AND_MINUTES;
    }
    return code.contains("m") ? Shown.DATE : Shown.NUMBER;
  }

  private static String format(Cell cell) {
    return Objects.requireNonNullElse(cell.getDataFormatString(), "");
  }

  /** A time is stored in days, whose last digits are round-off. */
  private static BigDecimal seconds(BigDecimal days) {
    return BigDecimal.valueOf(days.doubleValue())
        .multiply(SECONDS_A_DAY)
        .setScale(TIME_DECIMALS, RoundingMode.HALF_EVEN);
  }

  private static String dateOrTime(Cell cell, BigDecimal days) {
    LocalDateTime moment = cell.asDate();
    if (shown(cell) != Shown.DATE && days.signum() >= 0 && days.compareTo(BigDecimal.ONE) < 0) {
      return moment.toLocalTime().toString();
    }
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  private static String padded(BigDecimal stored, String format) {
    // A whole number keeps all its digits, and 1.1000000000000001 was typed as 1.1.
    BigDecimal value =
        (stored.scale() == 0 ? stored : BigDecimal.valueOf(stored.doubleValue()))
            .stripTrailingZeros();
    Matcher parts = PADDED.matcher(format);
    if (!parts.matches() || value.signum() < 0) {
      return value.toPlainString();
    }
    int decimals = parts.group(3) == null ? 0 : parts.group(3).length();
    String digits = value.setScale(Math.max(decimals, value.scale())).toPlainString();
    int wholeDigits = digits.contains(".") ? digits.indexOf('.') : digits.length();
    return parts.group(1).replaceAll("\"|\\\\(.)", "$1")
        + "0".repeat(Math.max(0, parts.group(2).length() - wholeDigits))
        + digits;
  }
}
