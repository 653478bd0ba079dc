package org.faultfunnel.analysis.distribution;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.statistics.ExactSum;
import org.faultfunnel.statistics.Extremes;

/** The weight in each bin of a known range. An infinite value counts in the bin at its end. */
final class SpreadBins implements Serializable {
  private static final int BINS = 40;

  /** Positive values that span more than this factor get logarithmic bins. */
  private static final double WIDEST_LINEAR = 100;

  /** Values that agree to this share of their size get one bin, which reaches 1 % either way. */
  private static final double CONSTANT = 1e-9;

  private final boolean logarithmic;
  private final double[] edges;
  private final List<ExactSum> weights;
  private long runs;

  SpreadBins(Extremes range, boolean alwaysLinear) {
    double low = range.isEmpty() ? 0 : range.low();
    double high = range.isEmpty() ? 0 : range.high();
    logarithmic = !alwaysLinear && low > 0 && high > WIDEST_LINEAR * low;
    if (high - low <= CONSTANT * Math.abs(high)) {
      double reach = 0.01 * (high == 0 ? 1 : Math.abs(high));
      // The bin must not stray across zero, where a margin changes its meaning.
      edges = new double[] {low == 0 ? 0 : low - reach, high + reach};
    } else {
      edges = IntStream.rangeClosed(0, BINS).mapToDouble(edge -> edge(low, high, edge)).toArray();
    }
    weights = Stream.generate(ExactSum::new).limit(edges.length - 1L).toList();
  }

  void add(double value, double weight) {
    int found = Arrays.binarySearch(edges, 1, edges.length - 1, value + 0.0);
    weights.get(found >= 0 ? found : -found - 2).add(weight);
    runs++;
  }

  void merge(SpreadBins other) {
    Merging.each(weights, other.weights, ExactSum::merge);
    runs += other.runs;
  }

  ResultDistributions.Spread spread(String column, boolean held, ExactSum campaignWeight) {
    return new ResultDistributions.Spread(
        column,
        held,
        runs,
        Arrays.stream(edges).boxed().toList(),
        weights.stream().map(weight -> weight.dividedBy(campaignWeight)).toList(),
        logarithmic);
  }

  private double edge(double low, double high, int edge) {
    double share = (double) edge / BINS;
    return logarithmic
        ? StrictMath.pow(low, 1 - share) * StrictMath.pow(high, share)
        : (1 - share) * low + share * high;
  }
}
