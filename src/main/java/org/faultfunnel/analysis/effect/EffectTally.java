package org.faultfunnel.analysis.effect;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.SparseColumns;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Contrasts;
import org.faultfunnel.statistics.Extremes;
import org.faultfunnel.statistics.Moments;

/** The second pass for the effects: pairs of faults, bins of values, and the peaks by both. */
final class EffectTally implements Scan<EffectTally> {
  /**
   * What the first pass settled.
   *
   * @param paired rising indices of the faults in the matrix
   */
  record Plan(
      List<String> faultTimes,
      List<Integer> paired,
      List<ValueBins.Cuts> values,
      List<String> peaks,
      List<Extremes> peakRanges)
      implements Serializable {}

  private final Plan plan;

  /** Over the held runs, with each peak's range mapped onto [0, 1]. */
  final Moments peaks = new Moments();

  final List<Moments> peaksByFault;
  final List<ValueBins> values;
  private final List<Moments> pairs;

  EffectTally(Plan plan) {
    this.plan = plan;
    peaksByFault = plan.faultTimes().stream().map(fault -> new Moments()).toList();
    values = plan.values().stream().map(ValueBins::new).toList();
    long paired = plan.paired().size();
    pairs = Stream.generate(Moments::new).limit(paired * (paired + 1) / 2).toList();
  }

  /** The violations among the runs with both faults, by their places in the matrix. */
  Moments pair(int one, int other) {
    int later = Math.max(one, other);
    return pairs.get(later * (later + 1) / 2 + Math.min(one, other));
  }

  @Override
  public Set<String> columns() {
    Set<String> columns = new HashSet<>(List.of(ResultColumns.OUTCOME, ResultColumns.WEIGHT));
    columns.addAll(plan.faultTimes());
    columns.addAll(plan.peaks());
    values.forEach(value -> columns.add(value.column));
    return columns;
  }

  @Override
  public void add(Rows rows) {
    double[] weight = rows.numbers(ResultColumns.WEIGHT);
    boolean[] violated = rows.are(Outcome.VIOLATED);
    boolean[] held = rows.are(Outcome.HELD);
    SparseColumns faults = new SparseColumns(rows, plan.faultTimes().stream());
    SparseColumns paired =
        new SparseColumns(rows, plan.paired().stream().map(plan.faultTimes()::get));
    SparseColumns drawn = new SparseColumns(rows, values.stream().map(value -> value.column));
    double[][] peakColumns = plan.peaks().stream().map(rows::numbers).toArray(double[][]::new);
    double[] scaled = new double[peakColumns.length];
    Moments.Terms violation = Contrasts.eventTerms();
    Moments.Terms peakTerms = new Moments.Terms(scaled.length);
    for (int row = 0; row < rows.size(); row++) {
      Contrasts.setEvent(violation, weight[row], violated[row]);
      addPairs(paired, row, violation);
      if (held[row]) {
        scale(peakColumns, row, scaled);
        peakTerms.set(weight[row], scaled);
        addPeaks(faults, row, peakTerms);
      }
      for (int place = drawn.select(row) - 1; place >= 0; place--) {
        ValueBins bins = values.get(drawn.column(place));
        bins.add(drawn.value(place, row), violation, held[row], peakTerms);
      }
    }
  }

  @Override
  public EffectTally merge(EffectTally other) {
    peaks.merge(other.peaks);
    Merging.each(peaksByFault, other.peaksByFault, Moments::merge);
    Merging.each(pairs, other.pairs, Moments::merge);
    Merging.each(values, other.values, ValueBins::merge);
    return this;
  }

  private void addPairs(SparseColumns paired, int row, Moments.Terms run) {
    for (int place = paired.select(row) - 1; place >= 0; place--) {
      for (int other = 0; other <= place; other++) {
        pair(paired.column(place), paired.column(other)).add(run);
      }
    }
  }

  private void scale(double[][] columns, int row, double[] scaled) {
    for (int peak = 0; peak < scaled.length; peak++) {
      Extremes range = plan.peakRanges().get(peak);
      scaled[peak] = range.width() > 0 ? (columns[peak][row] - range.low()) / range.width() : 0;
    }
  }

  private void addPeaks(SparseColumns faults, int row, Moments.Terms run) {
    peaks.add(run);
    for (int place = faults.select(row) - 1; place >= 0; place--) {
      peaksByFault.get(faults.column(place)).add(run);
    }
  }
}
