package org.faultfunnel.analysis.effect;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.SparseColumns;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Contrasts;
import org.faultfunnel.statistics.Extremes;
import org.faultfunnel.statistics.Moments;

/** The first pass for the effects: which faults matter, and where values and peaks lie. */
final class EffectSurvey implements Scan<EffectSurvey> {
  /** A fault occurs in the runs that have its time. */
  final List<String> faultTimes;

  final List<String> values;
  final List<String> peaks;
  final Moments violations = new Moments();
  final List<Moments> violationsByFault;
  final List<ValueSample> samples;
  final List<Extremes> peakRanges;

  EffectSurvey(List<String> faultTimes, List<String> values, List<String> peaks) {
    this.faultTimes = faultTimes;
    this.values = values;
    this.peaks = peaks;
    violationsByFault = faultTimes.stream().map(fault -> new Moments()).toList();
    samples = values.stream().map(value -> new ValueSample()).toList();
    peakRanges = peaks.stream().map(peak -> new Extremes()).toList();
  }

  @Override
  public Set<String> columns() {
    Set<String> columns =
        new HashSet<>(List.of(ResultColumns.RUN, ResultColumns.OUTCOME, ResultColumns.WEIGHT));
    List.of(faultTimes, values, peaks).forEach(columns::addAll);
    return columns;
  }

  @Override
  public void add(Rows rows) {
    long[] run = rows.integers(ResultColumns.RUN);
    double[] weight = rows.numbers(ResultColumns.WEIGHT);
    boolean[] violated = rows.are(Outcome.VIOLATED);
    boolean[] held = rows.are(Outcome.HELD);
    SparseColumns faults = new SparseColumns(rows, faultTimes.stream());
    SparseColumns drawn = new SparseColumns(rows, values.stream());
    Moments.Terms terms = Contrasts.eventTerms();
    for (int row = 0; row < run.length; row++) {
      Contrasts.setEvent(terms, weight[row], violated[row]);
      violations.add(terms);
      for (int place = faults.select(row) - 1; place >= 0; place--) {
        violationsByFault.get(faults.column(place)).add(terms);
      }
      double key = ValueSample.key(run[row], weight[row]);
      for (int place = drawn.select(row) - 1; place >= 0; place--) {
        samples.get(drawn.column(place)).add(key, drawn.value(place, row));
      }
    }
    for (int peak = 0; peak < peaks.size(); peak++) {
      double[] column = rows.numbers(peaks.get(peak));
      Extremes range = peakRanges.get(peak);
      for (int row = 0; row < run.length; row++) {
        if (held[row]) {
          range.add(column[row]);
        }
      }
    }
  }

  @Override
  public EffectSurvey merge(EffectSurvey other) {
    violations.merge(other.violations);
    Merging.each(violationsByFault, other.violationsByFault, Moments::merge);
    Merging.each(samples, other.samples, ValueSample::merge);
    Merging.each(peakRanges, other.peakRanges, Extremes::merge);
    return this;
  }
}
