package org.faultfunnel.analysis.summary;

import static org.faultfunnel.statistics.Estimate.EACH_SIDE_OF_95_PERCENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.OutcomeRow;
import org.faultfunnel.analysis.summary.Summary.Population;
import org.faultfunnel.analysis.summary.Summary.Unfinished;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.statistics.Count;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.jspecify.annotations.Nullable;

/**
 * All aggregates of the stored runs, from one scan. Its size does not grow with the number of runs,
 * and its content does not depend on how they were partitioned.
 */
public final class SummaryScan implements Scan<SummaryScan> {
  private static final List<String> OUTCOME_KEYS =
      Arrays.stream(Outcome.values()).map(Outcome::key).toList();
  private static final int HELD = OUTCOME_KEYS.indexOf(Outcome.HELD.key());

  private final List<ResultColumn> metrics;
  private final List<MetricTally> held;
  private final List<MetricTally> others;
  private final Estimator estimator;
  private final List<Count> counts = OUTCOME_KEYS.stream().map(key -> new Count()).toList();
  private final long[] guaranteed = new long[OUTCOME_KEYS.size()];
  private final List<String> tableFlags;
  private final long[] beyondTables;
  private @Nullable Unfinished unfinished;

  public SummaryScan(ResultSchema schema, Estimator estimator) {
    this.estimator = estimator;
    metrics = schema.metrics();
    tableFlags = schema.namesOf(ColumnFamily.BEYOND_TABLE);
    beyondTables = new long[tableFlags.size()];
    held = metrics.stream().map(MetricTally::new).toList();
    others = metrics.stream().map(MetricTally::new).toList();
  }

  @Override
  public Set<String> columns() {
    Set<String> wanted = new HashSet<>(List.of(ResultColumns.RUN, ResultColumns.WEIGHT));
    Collections.addAll(
        wanted, ResultColumns.OUTCOME, ResultColumns.REASON, ResultColumns.GUARANTEED);
    metrics.forEach(metric -> wanted.add(metric.name()));
    wanted.addAll(tableFlags);
    return wanted;
  }

  @Override
  public void add(Rows rows) {
    long[] run = rows.integers(ResultColumns.RUN);
    double[] weight = rows.numbers(ResultColumns.WEIGHT);
    String[] reason = rows.texts(ResultColumns.REASON);
    String[] covered = rows.texts(ResultColumns.GUARANTEED);
    int[] outcome =
        Arrays.stream(rows.texts(ResultColumns.OUTCOME)).mapToInt(OUTCOME_KEYS::indexOf).toArray();
    for (int row = 0; row < rows.size(); row++) {
      counts.get(outcome[row]).add(estimator.cell(run[row]));
      guaranteed[outcome[row]] += Boolean.parseBoolean(covered[row]) ? 1 : 0;
      if (!reason[row].isEmpty()) {
        unfinished = new Unfinished(1, run[row], reason[row]).plus(unfinished);
      }
    }
    for (int table = 0; table < beyondTables.length; table++) {
      beyondTables[table] +=
          (long) Arrays.stream(rows.numbers(tableFlags.get(table)), 0, rows.size()).sum();
    }
    for (int metric = 0; metric < metrics.size(); metric++) {
      double[] values = rows.numbers(metrics.get(metric).name());
      MetricTally ifHeld = held.get(metric);
      MetricTally otherwise = others.get(metric);
      for (int row = 0; row < rows.size(); row++) {
        MetricTally tally = outcome[row] == HELD ? ifHeld : otherwise;
        tally.add(run[row], values[row], weight[row]);
      }
    }
  }

  @Override
  public SummaryScan merge(SummaryScan other) {
    Merging.each(counts, other.counts, Count::merge);
    Arrays.setAll(guaranteed, outcome -> guaranteed[outcome] + other.guaranteed[outcome]);
    Arrays.setAll(beyondTables, table -> beyondTables[table] + other.beyondTables[table]);
    Merging.each(held, other.held, MetricTally::merge);
    Merging.each(others, other.others, MetricTally::merge);
    unfinished = other.unfinished != null ? other.unfinished.plus(unfinished) : unfinished;
    return this;
  }

  public Summary summary() {
    long runs = counts.stream().mapToLong(Count::runs).sum();
    List<MetricRow> rows = new ArrayList<>();
    for (int metric = 0; metric < metrics.size(); metric++) {
      MetricTally all = new MetricTally(metrics.get(metric));
      all.merge(held.get(metric));
      all.merge(others.get(metric));
      rows.add(held.get(metric).row(Population.HELD));
      rows.add(all.row(Population.ALL));
    }
    List<OutcomeRow> outcomes = Arrays.stream(Outcome.values()).map(this::row).toList();
    return new Summary(
        runs, outcomes, rows, Arrays.stream(beyondTables).boxed().toList(), unfinished);
  }

  public Count count(Outcome outcome) {
    return counts.get(OUTCOME_KEYS.indexOf(outcome.key()));
  }

  private Count notHeld() {
    Count notHeld = new Count();
    EnumSet.complementOf(EnumSet.of(Outcome.HELD)).forEach(other -> notHeld.merge(count(other)));
    return notHeld;
  }

  private OutcomeRow row(Outcome outcome) {
    Count count = count(outcome);
    Estimate estimate =
        outcome == Outcome.HELD
            ? estimator.probabilityOfUsual(count, notHeld(), EACH_SIDE_OF_95_PERCENT)
            : estimator.probability(count, EACH_SIDE_OF_95_PERCENT);
    long covered = guaranteed[OUTCOME_KEYS.indexOf(outcome.key())];
    return new OutcomeRow(
        outcome, count.runs(), estimate.value(), estimate.lower(), estimate.upper(), covered);
  }
}
