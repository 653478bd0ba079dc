package org.faultfunnel.campaign;

import static org.faultfunnel.statistics.Estimate.EACH_SIDE_OF_95_PERCENT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.campaign.Summary.MetricRow;
import org.faultfunnel.campaign.Summary.OutcomeRow;
import org.faultfunnel.campaign.Summary.Population;
import org.faultfunnel.campaign.Summary.Unfinished;
import org.faultfunnel.model.Outcome;
import org.faultfunnel.model.ResultColumns;
import org.faultfunnel.statistics.ClopperPearson;
import org.faultfunnel.statistics.ExactSum;
import org.jspecify.annotations.Nullable;

/**
 * All aggregates of the stored runs, from one scan. Its size does not grow with the number of runs,
 * and its content does not depend on how they were partitioned.
 */
final class Tally implements Scan<Tally> {
  private static final long serialVersionUID = 1;

  private static final List<String> OUTCOME_KEYS =
      Arrays.stream(Outcome.values()).map(Outcome::key).toList();
  private static final int HELD = OUTCOME_KEYS.indexOf(Outcome.HELD.key());

  private final List<Metric> metrics;
  private final List<MetricTally> held;
  private final List<MetricTally> others;
  private final long[] counts = new long[OUTCOME_KEYS.size()];
  private final long[] guaranteed = new long[OUTCOME_KEYS.size()];
  private final List<ExactSum> weights = OUTCOME_KEYS.stream().map(key -> new ExactSum()).toList();
  private boolean weighted;
  private @Nullable Unfinished unfinished;

  Tally(List<Metric> metrics) {
    this.metrics = metrics;
    held = metrics.stream().map(MetricTally::new).toList();
    others = metrics.stream().map(MetricTally::new).toList();
  }

  @Override
  public Set<String> columns() {
    Set<String> wanted =
        new HashSet<>(
            List.of(
                ResultColumns.RUN,
                ResultColumns.OUTCOME,
                ResultColumns.REASON,
                ResultColumns.WEIGHT,
                ResultColumns.GUARANTEED));
    metrics.forEach(metric -> wanted.add(metric.name()));
    return wanted;
  }

  @Override
  public void add(Rows batch) {
    long[] run = batch.integers(ResultColumns.RUN);
    double[] weight = batch.numbers(ResultColumns.WEIGHT);
    String[] reason = batch.texts(ResultColumns.REASON);
    String[] covered = batch.texts(ResultColumns.GUARANTEED);
    int[] outcome =
        Arrays.stream(batch.texts(ResultColumns.OUTCOME)).mapToInt(OUTCOME_KEYS::indexOf).toArray();
    for (int row = 0; row < batch.size(); row++) {
      counts[outcome[row]]++;
      guaranteed[outcome[row]] += Boolean.parseBoolean(covered[row]) ? 1 : 0;
      weights.get(outcome[row]).add(weight[row]);
      weighted |= weight[row] != 1;
      if (!reason[row].isEmpty()) {
        unfinished = new Unfinished(1, run[row], reason[row]).plus(unfinished);
      }
    }
    for (int metric = 0; metric < metrics.size(); metric++) {
      double[] values = batch.numbers(metrics.get(metric).name());
      MetricTally ifHeld = held.get(metric);
      MetricTally otherwise = others.get(metric);
      for (int row = 0; row < batch.size(); row++) {
        MetricTally tally = outcome[row] == HELD ? ifHeld : otherwise;
        tally.add(run[row], values[row], weight[row]);
      }
    }
  }

  @Override
  public Tally merge(Tally other) {
    for (int outcome = 0; outcome < counts.length; outcome++) {
      counts[outcome] += other.counts[outcome];
      guaranteed[outcome] += other.guaranteed[outcome];
      weights.get(outcome).merge(other.weights.get(outcome));
    }
    for (int metric = 0; metric < metrics.size(); metric++) {
      held.get(metric).merge(other.held.get(metric));
      others.get(metric).merge(other.others.get(metric));
    }
    weighted |= other.weighted;
    unfinished = other.unfinished != null ? other.unfinished.plus(unfinished) : unfinished;
    return this;
  }

  /** Only a random sample gets probabilities. */
  Summary summary(boolean randomSample) {
    long runs = Arrays.stream(counts).sum();
    List<MetricRow> rows = new ArrayList<>();
    for (int metric = 0; metric < metrics.size(); metric++) {
      MetricTally all = new MetricTally(metrics.get(metric));
      all.merge(held.get(metric));
      all.merge(others.get(metric));
      rows.add(held.get(metric).row(Population.HELD));
      rows.add(all.row(Population.ALL));
    }
    List<OutcomeRow> outcomes =
        Arrays.stream(Outcome.values()).map(each -> row(each, runs, randomSample)).toList();
    return new Summary(runs, outcomes, rows, unfinished);
  }

  private OutcomeRow row(Outcome outcome, long runs, boolean randomSample) {
    int index = OUTCOME_KEYS.indexOf(outcome.key());
    long count = counts[index];
    boolean binomial = randomSample && !weighted;
    return new OutcomeRow(
        outcome,
        count,
        randomSample ? weights.get(index).dividedBy(runs) : Double.NaN,
        binomial ? ClopperPearson.lower(count, runs, EACH_SIDE_OF_95_PERCENT) : Double.NaN,
        binomial ? ClopperPearson.upper(count, runs, EACH_SIDE_OF_95_PERCENT) : Double.NaN,
        guaranteed[index]);
  }
}
