package org.faultfunnel.stability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.Law;
import org.faultfunnel.text.Figures;

/**
 * What the range of stable gains means for the funnel law. Near its funnel, a change of the last
 * error meets the gain 2k² − k, and not k.
 *
 * @param range of factors on u = −K e, at the job's weight scale
 */
public record GainAdvice(Law.OfFunnels law, Interval range) {
  /** The largest incremental gain that the job's limit allows. */
  public double reach() {
    return 2 * law.gainLimit() * law.gainLimit() - law.gainLimit();
  }

  /**
   * The largest limit that keeps the loop stable at the job's scale; NaN if there is none, since a
   * limit is above 1.
   */
  public double gainLimit() {
    return range.high() > 1 ? (1 + Math.sqrt(1 + 8 * range.high())) / 4 : Double.NaN;
  }

  /** The largest scale that keeps it stable at the job's limit. */
  public double weightScale() {
    return law.weightScale() * range.high() / reach();
  }

  /** Empty if the loop is stable at every gain that the law can take. */
  public Optional<String> warning() {
    List<String> sentences = new ArrayList<>();
    if (range.low() > 1 || range.high() <= 1) {
      sentences.add(
          "The loop is unstable at small errors, where the gain is 1. It is stable there for a weight-scale from %s to %s."
              .formatted(
                  Figures.number(law.weightScale() * range.low()),
                  Figures.number(law.weightScale() * range.high())));
    }
    if (reach() > range.high() && range.high() > 1) {
      sentences.add(
          "The gain-limit %s allows an incremental gain 2k² − k of %s, and the loop is unstable above %s, so it may oscillate near a funnel. Lower gain-limit to %s%s."
              .formatted(
                  Figures.exact(law.gainLimit()),
                  Figures.asInJob(reach()),
                  Figures.number(range.high()),
                  roundedDown(gainLimit()),
                  range.low() * reach() < range.high()
                      ? ", or weight-scale to " + roundedDown(weightScale())
                      : ""));
    }
    return sentences.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", sentences));
  }

  private static String roundedDown(double value) {
    return Figures.exact(
        BigDecimal.valueOf(value).round(new MathContext(3, RoundingMode.DOWN)).doubleValue());
  }
}
