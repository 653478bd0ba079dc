package org.faultfunnel.job.yaml;

import java.text.Normalizer;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.text.Figures;

/** Spells values so that YAML 1.2 and YAML 1.1 readers agree on them. */
public final class YamlText {
  private static final Pattern PLAIN_TEXT =
      Pattern.compile("[\\p{L}_]([\\p{L}\\p{N} _.,'()/*+^-]*[\\p{L}\\p{N}_.)])?");
  private static final Pattern KEYWORD = Pattern.compile("(?i)null|true|false|yes|no|on|off");

  private YamlText() {}

  /** A name, a title or any other text, after a key. */
  public static String text(String text) {
    if (!Normalizer.isNormalized(text, Normalizer.Form.NFC)) {
      // Escaped, since the reader would compose the accents.
      return text.chars()
          .mapToObj("\\u%04X"::formatted)
          .collect(Collectors.joining("", "\"", "\""));
    }
    return PLAIN_TEXT.matcher(text).matches() && !KEYWORD.matcher(text).matches()
        ? text
        : quoted(text);
  }

  public static String number(double value) {
    return Double.isInfinite(value) ? (value < 0 ? "-.inf" : ".inf") : Figures.exact(value);
  }

  /** An expression after a key. */
  public static String expression(Expression expression) {
    String text = ExpressionPrinter.print(expression);
    return expression instanceof Expression.Name ? text(text) : text;
  }

  /** An expression inside [ ], where a comma would end it. */
  public static String entry(Expression expression) {
    String text = expression(expression);
    return text.contains(",") ? quoted(text) : text;
  }

  public static <T> String list(List<T> items, Function<T, String> spelling) {
    return items.stream().map(spelling).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quoted(String text) {
    return text.codePoints()
        .mapToObj(YamlText::escaped)
        .collect(Collectors.joining("", "\"", "\""));
  }

  private static String escaped(int character) {
    if (character == '"' || character == '\\') {
      return "\\" + Character.toString(character);
    }
    boolean invisible =
        Character.isISOControl(character)
            || (Character.isSpaceChar(character) && character != ' ')
            || Character.getType(character) == Character.SURROGATE
            || (0xFEFF <= character && character <= 0xFFFF);
    return invisible ? "\\u%04X".formatted(character) : Character.toString(character);
  }
}
