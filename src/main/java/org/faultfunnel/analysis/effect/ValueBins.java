package org.faultfunnel.analysis.effect;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.statistics.Contrasts;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Extremes;
import org.faultfunnel.statistics.Moments;

/** Violations by the bin of one drawn value, and the held runs' peaks by its half. */
final class ValueBins implements Serializable {
  final String column;
  private final double[] cuts;
  private final int lowerBins;
  private final List<Moments> violations;
  private final List<Extremes> ranges;
  private final Moments lowerPeaks = new Moments();
  private final Moments upperPeaks = new Moments();

  /** The median is one of the cuts, and a value at a cut counts as below it. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Cuts(String column, double[] cuts, double median) implements Serializable {}

  ValueBins(Cuts planned) {
    column = planned.column();
    cuts = planned.cuts();
    lowerBins = bin(planned.median()) + 1;
    violations = Stream.generate(Moments::new).limit(cuts.length + 1L).toList();
    ranges = Stream.generate(Extremes::new).limit(cuts.length + 1L).toList();
  }

  void add(double value, Moments.Terms violation, boolean held, Moments.Terms peaks) {
    int bin = bin(value);
    violations.get(bin).add(violation);
    ranges.get(bin).add(value);
    if (held) {
      (bin < lowerBins ? lowerPeaks : upperPeaks).add(peaks);
    }
  }

  void merge(ValueBins other) {
    Merging.each(violations, other.violations, Moments::merge);
    Merging.each(ranges, other.ranges, Extremes::merge);
    lowerPeaks.merge(other.lowerPeaks);
    upperPeaks.merge(other.upperPeaks);
  }

  Estimate effectOnViolation() {
    return Contrasts.probabilityDifference(
        union(lowerBins, violations.size()), union(0, lowerBins));
  }

  Estimate effectOnPeak(int peak, double scale) {
    return Contrasts.meanDifference(upperPeaks, lowerPeaks, peak, scale);
  }

  Effects.Curve curve() {
    List<Effects.Bin> bins = new ArrayList<>();
    for (int bin = 0; bin < violations.size(); bin++) {
      Moments runs = violations.get(bin);
      Extremes range = ranges.get(bin);
      bins.add(
          new Effects.Bin(range.low(), range.high(), runs.runs(), Contrasts.probability(runs)));
    }
    return new Effects.Curve(column, List.copyOf(bins));
  }

  /** Counts the cuts below the value without a branch; a binary search would mispredict. */
  private int bin(double value) {
    long below = 0;
    for (double cut : cuts) {
      below += Double.doubleToRawLongBits(cut - value + 0.0) >>> 63;
    }
    return (int) below;
  }

  private Moments union(int from, int to) {
    Moments union = new Moments();
    IntStream.range(from, to).mapToObj(violations::get).forEach(union::merge);
    return union;
  }
}
