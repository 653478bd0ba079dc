package org.faultfunnel.analysis;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.model.Outcome;
import org.faultfunnel.model.ResultColumns;
import org.faultfunnel.statistics.Contrasts;
import org.faultfunnel.statistics.Moments;
import org.faultfunnel.statistics.Range;

/** The second pass for the effects: pairs of faults, bins of values, and the peaks by both. */
final class EffectTally implements Scan<EffectTally> {
  private static final long serialVersionUID = 1;

  /**
   * What the first pass settled.
   *
   * @param paired rising indices of the faults in the matrix
   */
  record Plan(
      List<String> faultTimes,
      List<Integer> paired,
      List<Cuts> values,
      List<String> peaks,
      List<Range> peakRanges)
      implements Serializable {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Cuts(String column, double[] cuts, double median) implements Serializable {}

  private final Plan plan;

  /** Over the held runs, with each peak's range mapped onto [0, 1]. */
  final Moments peaks = new Moments();

  final List<Moments> peaksByFault;
  final List<ValueBins> values;
  private final List<Moments> pairs;

  EffectTally(Plan plan) {
    this.plan = plan;
    peaksByFault = plan.faultTimes().stream().map(fault -> new Moments()).toList();
    values =
        plan.values().stream()
            .map(value -> new ValueBins(value.column(), value.cuts(), value.median()))
            .toList();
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
    boolean[] violated = Outcomes.are(rows, Outcome.VIOLATED);
    boolean[] held = Outcomes.are(rows, Outcome.HELD);
    double[][] times = read(rows, plan.faultTimes().stream());
    double[][] drawn = read(rows, values.stream().map(value -> value.column));
    double[][] peakColumns = read(rows, plan.peaks().stream());
    int[] paired = plan.paired().stream().mapToInt(Integer::intValue).toArray();
    int[] present = new int[paired.length];
    double[] scaled = new double[peakColumns.length];
    Moments.Terms violation = Contrasts.eventTerms();
    Moments.Terms peakTerms = new Moments.Terms(scaled.length);
    for (int row = 0; row < rows.size(); row++) {
      Contrasts.setEvent(violation, weight[row], violated[row]);
      addPairs(times, row, paired, present, violation);
      if (held[row]) {
        scale(peakColumns, row, scaled);
        peakTerms.set(weight[row], scaled);
        addPeaks(times, row, peakTerms);
      }
      for (int value = 0; value < drawn.length; value++) {
        if (!Double.isNaN(drawn[value][row])) {
          values.get(value).add(drawn[value][row], violation, held[row], peakTerms);
        }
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

  private void addPairs(double[][] times, int row, int[] paired, int[] present, Moments.Terms run) {
    int count = 0;
    for (int place = 0; place < paired.length; place++) {
      if (!Double.isNaN(times[paired[place]][row])) {
        present[count++] = place;
        for (int earlier = 0; earlier < count; earlier++) {
          pair(place, present[earlier]).add(run);
        }
      }
    }
  }

  private void scale(double[][] columns, int row, double[] scaled) {
    for (int peak = 0; peak < scaled.length; peak++) {
      Range range = plan.peakRanges().get(peak);
      scaled[peak] = range.width() > 0 ? (columns[peak][row] - range.low()) / range.width() : 0;
    }
  }

  private void addPeaks(double[][] times, int row, Moments.Terms run) {
    peaks.add(run);
    for (int fault = 0; fault < times.length; fault++) {
      if (!Double.isNaN(times[fault][row])) {
        peaksByFault.get(fault).add(run);
      }
    }
  }

  private static double[][] read(Rows rows, Stream<String> columns) {
    return columns.map(rows::numbers).toArray(double[][]::new);
  }
}
