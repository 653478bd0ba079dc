package org.faultfunnel.analysis.verdict;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;

/**
 * An expression of a run's columns. The time of a violation or a fault that never came is +∞, any
 * other null is NaN, and a flag is 0 or 1.
 */
public final class Measure implements Serializable {
  private static final long serialVersionUID = 1;

  /** A value of the job that is not stored. It is null wherever the column {@code time} is. */
  private record Constant(double value, String time) implements Serializable {}

  private final Expression expression;
  private final Loop loop;
  private final HashSet<String> times = new HashSet<>(Set.of(ResultColumns.VIOLATION_TIME));
  private final HashMap<String, Constant> constants = new HashMap<>();
  private final HashSet<String> columns = new HashSet<>();

  /** {@code stored} names the columns that {@link Rows} will have. */
  public Measure(Expression expression, Loop loop, Collection<String> stored) {
    this.expression = expression.renamed(ResultColumns.THEOREM_ALPHA, ResultColumns.ALPHA);
    this.loop = loop;
    for (ScenarioLayout.Column column : new ScenarioLayout(loop).columns()) {
      if (column.field() == FaultField.TIME) {
        times.add(column.name());
      } else if (!stored.contains(column.name())
          && column.quantity() instanceof Quantity.Fixed fixed) {
        String time =
            column.fault() == null ? ResultColumns.RUN : column.fault().column(FaultField.TIME);
        constants.put(column.name(), new Constant(fixed.value(), time));
      }
    }
    for (String name : this.expression.names()) {
      Constant constant = constants.get(name);
      columns.add(constant == null ? name : constant.time());
    }
  }

  /** The stored columns that it reads. */
  public Set<String> columns() {
    return Set.copyOf(columns);
  }

  /** One value a row. */
  public double[] over(Rows rows) {
    Map<String, double[]> cells = cells(rows);
    return IntStream.range(0, rows.size())
        .mapToDouble(row -> evaluate(name -> Objects.requireNonNull(cells.get(name))[row]))
        .toArray();
  }

  /** Whether it reads a column of the guarantee, which only an {@link AssessedRun} has. */
  public boolean needsAssessment() {
    return List.of(ResultColumns.ALPHA, ResultColumns.GAIN_LIMITED, ResultColumns.GUARANTEED)
        .stream()
        .anyMatch(columns::contains);
  }

  /** For a measure that does not {@link #needsAssessment need an assessment}. */
  public double of(RunResult result) {
    return evaluate(cells(result));
  }

  public double of(AssessedRun run) {
    return evaluate(cells(run));
  }

  /** The values that it could have at T, for a run that stopped before. */
  FinalValueBounds prospect(AssessedRun run) {
    Map<String, Double> cells = cells(run);
    Map<String, FinalValueBounds.Trend> trends = FinalValueBounds.trends(loop);
    return FinalValueBounds.of(
        expression,
        name ->
            trends
                .getOrDefault(name, FinalValueBounds.Trend.UNKNOWN)
                .from(Objects.requireNonNull(cells.get(name), name)));
  }

  private Map<String, Double> cells(AssessedRun run) {
    Map<String, Double> cells = cells(run.result());
    cells.put(ResultColumns.ALPHA, run.alpha());
    cells.put(ResultColumns.GAIN_LIMITED, run.gainLimited() ? 1.0 : 0.0);
    cells.put(ResultColumns.GUARANTEED, run.guaranteed() ? 1.0 : 0.0);
    return cells;
  }

  /** For each of these rows, whose runs stopped before T, the values that it could have at T. */
  List<FinalValueBounds> prospects(Rows rows, int[] unfinished) {
    Map<String, double[]> cells = cells(rows);
    Map<String, FinalValueBounds.Trend> trends = FinalValueBounds.trends(loop);
    return Arrays.stream(unfinished)
        .mapToObj(
            row ->
                FinalValueBounds.of(
                    expression,
                    name ->
                        trends
                            .getOrDefault(name, FinalValueBounds.Trend.UNKNOWN)
                            .from(Objects.requireNonNull(cells.get(name))[row])))
        .toList();
  }

  private double evaluate(Map<String, Double> cells) {
    return evaluate(name -> Objects.requireNonNull(cells.get(name), name));
  }

  private double evaluate(ToDoubleFunction<String> cells) {
    return expression.evaluate(
        name -> {
          double value = cells.applyAsDouble(name);
          return Double.isNaN(value) && times.contains(name) ? Double.POSITIVE_INFINITY : value;
        });
  }

  private Map<String, double[]> cells(Rows rows) {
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
    return cells;
  }

  private Map<String, Double> cells(RunResult result) {
    Map<String, Double> cells = new HashMap<>();
    List<Integer> funnels = IntStream.range(0, result.margins().length).boxed().toList();
    put(cells, funnels, ResultColumns::margin, result.margins());
    put(cells, funnels, ResultColumns::gain, result.gains());
    put(cells, loop.plant().inputs(), ResultColumns::commandPeak, result.commandPeaks());
    put(cells, loop.plant().inputs(), ResultColumns::inputPeak, result.inputPeaks());
    put(cells, loop.plant().states(), ResultColumns::finalState, result.finalState());
    put(
        cells,
        new ScenarioLayout(loop).columns(),
        ScenarioLayout.Column::name,
        result.scenario().values());
    cells.put(ResultColumns.VIOLATION_TIME, result.violationTime());
    cells.put(ResultColumns.STOP_REACHED, result.stopReached() ? 1.0 : 0.0);
    cells.put(ResultColumns.STEPS, (double) result.steps());
    return cells;
  }

  private static <K> void put(
      Map<String, Double> cells, List<K> keys, Function<K, String> name, double[] values) {
    IntStream.range(0, keys.size()).forEach(i -> cells.put(name.apply(keys.get(i)), values[i]));
  }
}
