package org.faultfunnel.report.words;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.analysis.summary.MetricTally;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.Population;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.text.Figures;
import org.faultfunnel.theory.linear.RelativeDegree;
import org.faultfunnel.theory.linear.Stability;
import org.faultfunnel.theory.linear.WeightMatrix;

/**
 * How fast an ideal loop's controller made the last error move: the largest eigenvalue of Γ K times
 * the incremental gain d(k e)/de = 2k² − k, at the peak gain k of the held runs.
 *
 * @param typical in rad/s, at the median of the peaks
 * @param highest in rad/s, at the largest
 */
public record Bandwidth(double typical, double highest) {
  /**
   * In rad/s: a lag of 10 ms. A primary flight-control servo usually has a third of this, or less.
   */
  private static final double FASTEST_ACTUATOR = 100;

  /** Empty unless the loop is ideal, has the funnel law, and some run held. */
  public static Optional<Bandwidth> of(Results results) {
    Loop loop = results.job().loop();
    if (!loop.isIdeal()
        || loop.controller().law().kind() != Law.Kind.FUNNEL
        || results.summary().runs(Outcome.HELD) == 0) {
      return Optional.empty();
    }
    IntFunction<MetricRow> gain =
        level -> results.summary().metric(ResultColumns.gain(level), Population.HELD);
    return Optional.of(
        new Bandwidth(
            at(loop, level -> gain.apply(level).quantiles().get(MetricTally.MEDIAN)),
            at(loop, level -> gain.apply(level).max())));
  }

  /** In rad/s, given the gain at each level. */
  static double at(Loop loop, IntToDoubleFunction gains) {
    double[] incremental =
        Arrays.stream(loop.controller().degrees())
            .mapToDouble(degree -> gains.applyAsDouble(degree - 1))
            .map(k -> 2 * k * k - k)
            .toArray();
    SimpleMatrix closed =
        new SimpleMatrix(RelativeDegree.ofOutputs(loop).gamma())
            .mult(new SimpleMatrix(WeightMatrix.of(loop).orElseThrow()))
            .mult(SimpleMatrix.diag(incremental));
    return Stability.radius(closed.getDDRM());
  }

  public String sentence() {
    String typically =
        rounded(typical).equals(rounded(highest))
            ? ""
            : "%s rad/s in the median held run, and ".formatted(rounded(typical));
    return "The controller used a bandwidth of %sup to %s rad/s."
        .formatted(typically, rounded(highest));
  }

  /** Empty if a real actuator could follow every held run. */
  public Optional<String> warning() {
    if (!(highest > FASTEST_ACTUATOR)) {
      return Optional.empty();
    }
    return Optional.of(
        "No real actuator could follow %s: the fastest servos reach about %s rad/s. Add 'servos' and 'computer' to the job before you rely on its verdict."
            .formatted(
                typical > FASTEST_ACTUATOR ? "that" : "the highest of these",
                rounded(FASTEST_ACTUATOR)));
  }

  private static String rounded(double rate) {
    return Figures.precise(Double.isFinite(rate) ? Figures.rounded(rate, 3) : rate);
  }
}
