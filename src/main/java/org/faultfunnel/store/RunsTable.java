package org.faultfunnel.store;

import static org.faultfunnel.store.parquet.TableColumn.flag;
import static org.faultfunnel.store.parquet.TableColumn.integer;
import static org.faultfunnel.store.parquet.TableColumn.number;
import static org.faultfunnel.store.parquet.TableColumn.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.StoredScenarios;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.TableColumn;

/** The columns of {@code runs/}. */
public final class RunsTable {
  private RunsTable() {}

  /**
   * The results, then what was drawn, with those constants that a user's table has set, then its
   * labels.
   */
  public static List<TableColumn<AssessedRun>> columns(
      Loop loop, Set<String> setByTable, List<String> labels) {
    Map<Outcome, String> keys = new EnumMap<>(Outcome.class);
    for (Outcome outcome : Outcome.values()) {
      keys.put(outcome, outcome.key());
    }
    Plant plant = loop.plant();
    List<Integer> funnels = IntStream.range(0, loop.controller().relativeDegree()).boxed().toList();
    List<TableColumn<AssessedRun>> columns = new ArrayList<>();
    columns.add(integer(ResultColumns.RUN, run -> run.result().scenario().run()));
    columns.add(text(ResultColumns.OUTCOME, run -> keys.get(run.result().outcome())));
    columns.add(text(ResultColumns.REASON, run -> run.result().reason()));
    columns.addAll(each(funnels, ResultColumns::margin, RunResult::margins));
    columns.add(number(ResultColumns.VIOLATION_TIME, run -> run.result().violationTime()));
    columns.addAll(each(funnels, ResultColumns::gain, RunResult::gains));
    columns.addAll(each(plant.inputs(), ResultColumns::commandPeak, RunResult::commandPeaks));
    columns.addAll(each(plant.inputs(), ResultColumns::inputPeak, RunResult::inputPeaks));
    columns.addAll(each(plant.states(), ResultColumns::finalState, RunResult::finalState));
    columns.add(number(ResultColumns.ALPHA, AssessedRun::alpha));
    columns.add(flag(ResultColumns.STOP_REACHED, run -> run.result().stopReached()));
    columns.add(flag(ResultColumns.GAIN_LIMITED, AssessedRun::gainLimited));
    columns.add(flag(ResultColumns.GUARANTEED, AssessedRun::guaranteed));
    columns.add(
        integer(ResultColumns.STEPS, (AssessedRun run) -> run.result().steps()).withDictionary());
    columns.add(
        number(ResultColumns.WEIGHT, (AssessedRun run) -> run.result().scenario().weight())
            .withDictionary());
    ScenarioLayout layout = new ScenarioLayout(loop);
    for (ScenarioLayout.Column column : layout.columns()) {
      if (column.isAlwaysStored() || setByTable.contains(column.name())) {
        int index = layout.index(column.name());
        columns.add(number(column.name(), run -> run.result().scenario().values()[index]));
      }
    }
    labels.forEach(name -> columns.add(TableColumn.label(name, run -> run.result().scenario())));
    return columns;
  }

  /** The columns that every campaign of this loop stores. */
  public static List<String> names(Loop loop) {
    return columns(loop, Set.of(), List.of()).stream()
        .map(column -> column.type().getName())
        .toList();
  }

  /** The inverse of {@link #columns}. */
  static RunResult result(Loop loop, RowBatch batch, int row) {
    ToDoubleFunction<String> cell = name -> batch.numbers(name)[row];
    double[] values = new StoredScenarios(loop, batch.names()).values(batch).apply(row);
    int funnels = loop.controller().relativeDegree();
    Plant plant = loop.plant();
    String reason = batch.texts(ResultColumns.REASON)[row];
    return new RunResult(
        new Scenario(
            batch.integers(ResultColumns.RUN)[row],
            values,
            cell.applyAsDouble(ResultColumns.WEIGHT),
            batch.labels(row)),
        reason.isEmpty() ? null : reason,
        IntStream.range(0, funnels).mapToObj(ResultColumns::margin).mapToDouble(cell).toArray(),
        cell.applyAsDouble(ResultColumns.VIOLATION_TIME),
        IntStream.range(0, funnels).mapToObj(ResultColumns::gain).mapToDouble(cell).toArray(),
        plant.inputs().stream().map(ResultColumns::commandPeak).mapToDouble(cell).toArray(),
        plant.inputs().stream().map(ResultColumns::inputPeak).mapToDouble(cell).toArray(),
        plant.states().stream().map(ResultColumns::finalState).mapToDouble(cell).toArray(),
        cell.applyAsDouble(ResultColumns.STOP_REACHED) == 1,
        batch.integers(ResultColumns.STEPS)[row]);
  }

  private static <K> List<TableColumn<AssessedRun>> each(
      List<K> keys, Function<K, String> name, Function<RunResult, double[]> values) {
    return IntStream.range(0, keys.size())
        .mapToObj(
            i ->
                number(name.apply(keys.get(i)), (AssessedRun run) -> values.apply(run.result())[i]))
        .toList();
  }
}
