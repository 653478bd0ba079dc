package org.faultfunnel.analysis.cause;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.ExtremeScenarios;
import org.faultfunnel.analysis.Failure;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.SparseColumns;
import org.faultfunnel.analysis.StoredScenarios;
import org.faultfunnel.analysis.verdict.BrokenCondition;
import org.faultfunnel.model.Event;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;

/**
 * The stored runs with at most one uncertain event: their number, and the worst of them, by event.
 */
final class SingleFaultScan implements Scan<SingleFaultScan> {
  static final int NO_EVENT = -1;

  /** What is kept of the runs that have one event alone. */
  static final class Alone implements Serializable {
    long runs;
    boolean unfinished;
    final ExtremeScenarios extremes;

    /** The first run that fails each requirement, by the requirement's place. */
    final TreeMap<Integer, Scenario> failing = new TreeMap<>();

    private Alone(List<ResultColumn> columns) {
      extremes = new ExtremeScenarios(columns);
    }

    private void fails(int requirement, Scenario scenario) {
      failing.merge(
          requirement, scenario, BinaryOperator.minBy(Comparator.comparingLong(Scenario::run)));
    }
  }

  private final List<ResultColumn> metrics;
  private final List<BrokenCondition> failures;
  private final StoredScenarios scenarios;

  /** By an uncertain event's index, the column that is filled in just the runs that have it. */
  private final TreeMap<Integer, String> times = new TreeMap<>();

  private final TreeMap<Integer, Alone> byEvent = new TreeMap<>();

  SingleFaultScan(
      Loop loop, List<String> stored, List<ResultColumn> metrics, List<BrokenCondition> failures) {
    this.metrics = metrics;
    this.failures = failures;
    scenarios = new StoredScenarios(loop, stored);
    List<Event> events = Event.of(loop);
    IntStream.range(0, events.size())
        .filter(i -> events.get(i).isUncertain())
        .forEach(i -> times.put(i, events.get(i).faults().get(0).column(FaultField.TIME)));
  }

  @Override
  public Set<String> columns() {
    Set<String> columns = new HashSet<>(scenarios.columns());
    columns.addAll(List.of(ResultColumns.RUN, ResultColumns.REASON));
    metrics.forEach(metric -> columns.add(metric.name()));
    failures.forEach(failure -> columns.addAll(failure.columns()));
    return columns;
  }

  @Override
  public void add(Rows rows) {
    List<Integer> events = List.copyOf(times.keySet());
    SparseColumns present = new SparseColumns(rows, times.values().stream());
    Map<Integer, IntStream.Builder> rowsByEvent = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      int count = present.select(row);
      if (count <= 1) {
        rowsByEvent
            .computeIfAbsent(
                count == 0 ? NO_EVENT : events.get(present.column(0)),
                absent -> IntStream.builder())
            .add(row);
      }
    }
    long[] runs = rows.integers(ResultColumns.RUN);
    String[] reasons = rows.texts(ResultColumns.REASON);
    IntFunction<double[]> values = scenarios.values(rows);
    List<List<Failure.Judgement>> judgements =
        failures.stream().map(failure -> failure.judge(rows)).toList();
    rowsByEvent.forEach(
        (event, builder) -> {
          int[] own = builder.build().toArray();
          Alone alone = of(event);
          alone.runs += own.length;
          alone.unfinished |= Arrays.stream(own).anyMatch(row -> !reasons[row].isEmpty());
          alone.extremes.add(rows, own, values);
          for (int requirement = 0; requirement < failures.size(); requirement++) {
            List<Failure.Judgement> judged = judgements.get(requirement);
            OptionalInt first =
                Arrays.stream(own)
                    .filter(row -> judged.get(row) == Failure.Judgement.FAILS)
                    .findFirst();
            if (first.isPresent()) {
              alone.fails(
                  requirement,
                  new Scenario(runs[first.getAsInt()], values.apply(first.getAsInt()), 1));
            }
          }
        });
  }

  @Override
  public SingleFaultScan merge(SingleFaultScan other) {
    other.byEvent.forEach(
        (event, theirs) -> {
          Alone ours = of(event);
          ours.runs += theirs.runs;
          ours.unfinished |= theirs.unfinished;
          ours.extremes.merge(theirs.extremes);
          theirs.failing.forEach(ours::fails);
        });
    return this;
  }

  Alone of(int event) {
    return byEvent.computeIfAbsent(event, absent -> new Alone(metrics));
  }
}
