package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.ResultColumn;
import org.jspecify.annotations.Nullable;

/** The worst that the scenarios of one set of faults showed. */
public final class WorstCase implements Serializable {
  private final List<ResultColumn> metrics;
  private final double[] values;
  private @Nullable Witness example;
  private int broken;
  private double margin;

  WorstCase(List<ResultColumn> metrics) {
    this.metrics = metrics;
    values = new double[metrics.size()];
    Arrays.fill(values, Double.NaN);
  }

  /** One for each of {@link ExtremeScenarios#usualColumns}. */
  public List<Double> values() {
    return Arrays.stream(values).boxed().toList();
  }

  /** The one with the least margin, among those that break the most requirements. */
  public Scenario scenario() {
    return Objects.requireNonNull(example).scenario();
  }

  void add(BitSet faults, Observation run, int requirementsBroken) {
    for (int metric = 0; metric < values.length; metric++) {
      offer(metric, run.metric(metric));
    }
    if (example == null || compare(requirementsBroken, run.metric(0)) <= 0) {
      offer(new Witness(faults, run.source(), run.scenario()), requirementsBroken, run.metric(0));
    }
  }

  void merge(WorstCase other) {
    IntStream.range(0, values.length).forEach(metric -> offer(metric, other.values[metric]));
    if (other.example != null) {
      offer(other.example, other.broken, other.margin);
    }
  }

  private void offer(int metric, double value) {
    ResultColumn column = metrics.get(metric);
    if (Double.isNaN(values[metric]) || column.badness(value) > column.badness(values[metric])) {
      values[metric] = value;
    }
  }

  private void offer(Witness rival, int itsBroken, double itsMargin) {
    int order = compare(itsBroken, itsMargin);
    if (example == null
        || order < 0
        || (order == 0 && Witness.PREFERRED_FIRST.compare(rival, example) < 0)) {
      example = rival;
      broken = itsBroken;
      margin = itsMargin;
    }
  }

  /** Negative if a run with these figures is worse than the example. */
  private int compare(int itsBroken, double itsMargin) {
    return itsBroken != broken
        ? Integer.compare(broken, itsBroken)
        : Double.compare(itsMargin, margin);
  }
}
