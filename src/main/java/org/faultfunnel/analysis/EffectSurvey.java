package org.faultfunnel.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faultfunnel.model.Outcome;
import org.faultfunnel.model.ResultColumns;
import org.faultfunnel.statistics.Contrasts;
import org.faultfunnel.statistics.Moments;
import org.faultfunnel.statistics.Range;

/** The first pass for the effects: which faults matter, and where values and peaks lie. */
final class EffectSurvey implements Scan<EffectSurvey> {
  private static final long serialVersionUID = 1;

  /** A fault occurs in the runs that have its time. */
  final List<String> faultTimes;

  final List<String> values;
  final List<String> peaks;
  final Moments violations = new Moments();
  final List<Moments> violationsByFault;
  final List<ValueSample> samples;
  final List<Range> peakRanges;

  EffectSurvey(List<String> faultTimes, List<String> values, List<String> peaks) {
    this.faultTimes = faultTimes;
    this.values = values;
    this.peaks = peaks;
    violationsByFault = faultTimes.stream().map(fault -> new Moments()).toList();
    samples = values.stream().map(value -> new ValueSample()).toList();
    peakRanges = peaks.stream().map(peak -> new Range()).toList();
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
    boolean[] violated = Outcomes.are(rows, Outcome.VIOLATED);
    boolean[] held = Outcomes.are(rows, Outcome.HELD);
    double[][] times = faultTimes.stream().map(rows::numbers).toArray(double[][]::new);
    double[] keys = new double[run.length];
    Moments.Terms terms = Contrasts.eventTerms();
    for (int row = 0; row < run.length; row++) {
      keys[row] = ValueSample.key(run[row], weight[row]);
      Contrasts.setEvent(terms, weight[row], violated[row]);
      violations.add(terms);
      for (int fault = 0; fault < times.length; fault++) {
        if (!Double.isNaN(times[fault][row])) {
          violationsByFault.get(fault).add(terms);
        }
      }
    }
    for (int value = 0; value < values.size(); value++) {
      double[] column = rows.numbers(values.get(value));
      ValueSample sample = samples.get(value);
      for (int row = 0; row < run.length; row++) {
        if (!Double.isNaN(column[row])) {
          sample.add(keys[row], column[row]);
        }
      }
    }
    for (int peak = 0; peak < peaks.size(); peak++) {
      double[] column = rows.numbers(peaks.get(peak));
      Range range = peakRanges.get(peak);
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
    Merging.each(peakRanges, other.peakRanges, Range::merge);
    return this;
  }
}
