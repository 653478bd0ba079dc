package org.faultfunnel.analysis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Interval;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ColumnFamily.Trend;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;

/**
 * An expression of a run's columns. The time of a violation or a fault that never came is +∞, any
 * other null is NaN, and a flag is 0 or 1.
 */
public final class Measure implements Serializable {
  /** A value of the job that is not stored. It is null wherever the column {@code time} is. */
  private record Constant(double value, String time) implements Serializable {}

  private final Expression expression;
  private final HashSet<String> times = new HashSet<>(Set.of(ResultColumns.VIOLATION_TIME));
  private final HashMap<String, Constant> constants = new HashMap<>();
  private final HashMap<String, Integer> scenarioIndices = new HashMap<>();
  private final HashMap<String, ResultColumn> results = new HashMap<>();

  /** {@code stored} names the columns that {@link Rows} will have. */
  public Measure(Expression expression, Loop loop, Collection<String> stored) {
    this.expression =
        expression.substituted(
            Map.of(ResultColumns.THEOREM_ALPHA, new Expression.Name(ResultColumns.ALPHA)));
    for (ScenarioLayout.Column column : new ScenarioLayout(loop).columns()) {
      scenarioIndices.put(column.name(), scenarioIndices.size());
      if (column.field() == FaultField.TIME) {
        times.add(column.name());
      } else if (!stored.contains(column.name())
          && column.quantity() instanceof Quantity.Fixed fixed) {
        String time =
            column.fault() == null ? ResultColumns.RUN : column.fault().column(FaultField.TIME);
        constants.put(column.name(), new Constant(fixed.value(), time));
      }
    }
    // A stored job keeps its own names, even one that a later release gave to a result column.
    for (ResultColumn column : ResultSchema.of(loop).columns()) {
      String name = column.name();
      if (this.expression.names().contains(name) && !scenarioIndices.containsKey(name)) {
        results.put(name, column);
      }
    }
  }

  /** The stored columns that it reads. */
  public Set<String> columns() {
    return expression.names().stream()
        .map(name -> constants.containsKey(name) ? constants.get(name).time() : name)
        .collect(Collectors.toSet());
  }

  /** One value a row. */
  public double[] over(Rows rows) {
    IntFunction<ToDoubleFunction<String>> cells = cells(rows);
    return IntStream.range(0, rows.size()).mapToDouble(row -> evaluate(cells.apply(row))).toArray();
  }

  /** Whether it reads a column of the guarantee, which only an {@link AssessedRun} has. */
  public boolean needsAssessment() {
    return results.values().stream().anyMatch(ResultColumn::isAssessed);
  }

  /** For a measure that does not {@link #needsAssessment need an assessment}. */
  public double of(RunResult result) {
    return of(AssessedRun.unassessed(result));
  }

  public double of(AssessedRun run) {
    return evaluate(name -> cell(run, name));
  }

  /** The values that it could have at T, for a run that stopped before. */
  Interval finalBounds(AssessedRun run) {
    return bounds(name -> cell(run, name));
  }

  /** For each of these rows, whose runs stopped before T, the values that it could have at T. */
  List<Interval> finalBounds(Rows rows, int[] unfinished) {
    return Arrays.stream(unfinished).mapToObj(cells(rows)).map(this::bounds).toList();
  }

  private Interval bounds(ToDoubleFunction<String> cells) {
    return Interval.of(expression, name -> finalBounds(name, cells.applyAsDouble(name)));
  }

  /** Of a column that had this value when the run stopped. A null leaves everything open. */
  private Interval finalBounds(String name, double seen) {
    ResultColumn column = results.get(name);
    return switch (column == null ? Trend.SETTLED : column.trend()) {
      case SETTLED -> Interval.point(seen);
      case FALLING -> Interval.spanning(Double.NEGATIVE_INFINITY, seen);
      case RISING -> Interval.spanning(seen, Double.POSITIVE_INFINITY);
      case UNKNOWN -> Interval.ALL;
    };
  }

  private double evaluate(ToDoubleFunction<String> cells) {
    return expression.evaluate(
        name -> {
          double value = cells.applyAsDouble(name);
          return Double.isNaN(value) && times.contains(name) ? Double.POSITIVE_INFINITY : value;
        });
  }

  private double cell(AssessedRun run, String name) {
    ResultColumn column = results.get(name);
    return column != null
        ? column.number(run)
        : run.result().scenario().values()[Objects.requireNonNull(scenarioIndices.get(name), name)];
  }

  /** From a row and a name to the cell. */
  private IntFunction<ToDoubleFunction<String>> cells(Rows rows) {
    Map<String, double[]> cells = new HashMap<>();
    for (String name : expression.names()) {
      Constant constant = constants.get(name);
      cells.put(
          name,
          constant == null
              ? rows.numbers(name)
              : Arrays.stream(rows.numbers(constant.time()))
                  .map(time -> Double.isNaN(time) ? time : constant.value())
                  .toArray());
    }
    return row -> name -> Objects.requireNonNull(cells.get(name))[row];
  }
}
