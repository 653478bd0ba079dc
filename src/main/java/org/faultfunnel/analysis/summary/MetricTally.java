package org.faultfunnel.analysis.summary;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.Population;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.statistics.ExactSum;
import org.faultfunnel.statistics.Histogram;

/** The aggregates of one metric. No order of adding or merging changes a bit of them. */
public final class MetricTally implements Serializable {
  /** The shares of the stored quantiles. */
  public static final List<Double> SHARES = List.of(0.001, 0.01, 0.05, 0.5, 0.95, 0.99, 0.999);

  public static final int MEDIAN = SHARES.indexOf(0.5);

  /** Quantiles are within 2^−11, or 0.05 %: finer than the accuracy contract's 0.2 % for peaks. */
  private static final int FRACTION_BITS = 10;

  private final ResultColumn metric;
  private final ExactSum weights = new ExactSum();
  private final ExactSum weightedValues = new ExactSum();
  private final Histogram histogram = new Histogram(FRACTION_BITS);
  private long count;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;
  private double worst = Double.NaN;
  private long worstRun;

  public MetricTally(ResultColumn metric) {
    this.metric = metric;
  }

  /** Ignores NaN, which stands for a null. */
  public void add(long run, double value, double weight) {
    if (Double.isNaN(value)) {
      return;
    }
    count++;
    weights.add(weight);
    weightedValues.add(weight * value);
    histogram.add(value, weight);
    min = Math.min(min, value);
    max = Math.max(max, value);
    offerWorst(run, value);
  }

  void merge(MetricTally other) {
    if (other.count == 0) {
      return;
    }
    count += other.count;
    weights.merge(other.weights);
    weightedValues.merge(other.weightedValues);
    histogram.merge(other.histogram);
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
    offerWorst(other.worstRun, other.worst);
  }

  public MetricRow row(Population population) {
    double[] shares = SHARES.stream().mapToDouble(Double::doubleValue).toArray();
    // Rounding must not carry a quantile beyond the extremes.
    List<Double> quantiles =
        Arrays.stream(histogram.quantiles(shares))
            .mapToObj(quantile -> Math.max(min, Math.min(max, quantile)))
            .toList();
    double mean = weightedValues.dividedBy(weights);
    double least = count == 0 ? Double.NaN : min;
    double greatest = count == 0 ? Double.NaN : max;
    Long run = count == 0 ? null : worstRun;
    return new MetricRow(
        metric.name(), population, count, mean, least, greatest, quantiles, worst, run);
  }

  /** Among equally bad runs, the one with the lowest number is kept. */
  private void offerWorst(long run, double value) {
    double badness = metric.badness(value);
    double toBeat = metric.badness(worst);
    if (Double.isNaN(worst) || badness > toBeat || (badness == toBeat && run < worstRun)) {
      worst = value;
      worstRun = run;
    }
  }
}
