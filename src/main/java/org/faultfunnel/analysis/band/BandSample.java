package org.faultfunnel.analysis.band;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.ExtremeScenarios;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.StoredScenarios;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.sampling.RandomStream;

/**
 * Chooses runs by priority sampling (Duffield, Lund and Thorup, 2007): those with the greatest
 * weight / u, for a uniform u that the run's number decides. Each then stands for its own weight,
 * or for the first priority that was left out if that is more. Sums over the sample are unbiased.
 */
final class BandSample implements Scan<BandSample> {
  static final int MOST = 200;

  private record Entry(double priority, Scenario scenario)
      implements Comparable<Entry>, Serializable {
    @Override
    public int compareTo(Entry other) {
      int order = Double.compare(other.priority, priority);
      return order != 0 ? order : Long.compare(scenario.run(), other.scenario.run());
    }
  }

  private final StoredScenarios scenarios;
  private final List<ResultColumn> metrics;
  private final TreeSet<Entry> kept = new TreeSet<>();
  final ExtremeScenarios extremes;

  BandSample(Loop loop, List<String> stored, List<ResultColumn> metrics) {
    scenarios = new StoredScenarios(loop, stored);
    this.metrics = metrics;
    extremes = new ExtremeScenarios(metrics);
  }

  @Override
  public Set<String> columns() {
    Set<String> columns = new HashSet<>(scenarios.columns());
    columns.addAll(List.of(ResultColumns.RUN, ResultColumns.WEIGHT));
    metrics.forEach(metric -> columns.add(metric.name()));
    return columns;
  }

  @Override
  public void add(Rows rows) {
    long[] runs = rows.integers(ResultColumns.RUN);
    double[] weights = rows.numbers(ResultColumns.WEIGHT);
    IntFunction<double[]> values = scenarios.values(rows);
    // No column can have this name, so the choice is independent of every draw.
    RandomStream stream = RandomStream.of(0, "bands?!");
    for (int row = 0; row < rows.size(); row++) {
      double priority = weights[row] / stream.uniform(runs[row]);
      if (kept.size() <= MOST || priority >= kept.last().priority()) {
        keep(new Entry(priority, new Scenario(runs[row], values.apply(row), weights[row])));
      }
    }
    extremes.add(rows, IntStream.range(0, rows.size()).toArray(), values);
  }

  @Override
  public BandSample merge(BandSample other) {
    other.kept.forEach(this::keep);
    extremes.merge(other.extremes);
    return this;
  }

  /** At most so many scenarios, each with the weight that it stands for. */
  List<Scenario> scenarios(int most) {
    int size = Math.min(most, MOST);
    double threshold = kept.stream().skip(size).findFirst().map(Entry::priority).orElse(0.0);
    return kept.stream()
        .limit(size)
        .map(Entry::scenario)
        .map(each -> new Scenario(each.run(), each.values(), Math.max(each.weight(), threshold)))
        .toList();
  }

  private void keep(Entry entry) {
    kept.add(entry);
    if (kept.size() > MOST + 1) {
      kept.pollLast();
    }
  }
}
