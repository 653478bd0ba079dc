package org.faultfunnel.stability;

import org.faultfunnel.expression.Interval;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/**
 * What a loop bears in some of its commands.
 *
 * @param gainRange the factors on them at which it is stable: the range that holds 1, or else the
 *     nearest. Null if there is none.
 * @param delayMargin the further delay that they bear at the factor 1, in seconds; it may be
 *     infinite. Null if the loop is unstable there.
 */
public record Margins(@Nullable Interval gainRange, @Nullable Double delayMargin) {
  public String gainInWords() {
    return gainRange == null ? "none" : inWords(gainRange);
  }

  public String delayInWords() {
    if (delayMargin == null) {
      return "unstable";
    }
    return delayMargin.isInfinite() ? "any" : Figures.number(delayMargin) + " s";
  }

  static String inWords(Interval range) {
    return Double.isInfinite(range.high())
        ? "above " + Figures.number(range.low())
        : Figures.number(range.low()) + " to " + Figures.number(range.high());
  }
}
