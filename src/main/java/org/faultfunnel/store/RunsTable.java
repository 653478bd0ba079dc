package org.faultfunnel.store;

import static org.faultfunnel.store.parquet.TableColumn.flag;
import static org.faultfunnel.store.parquet.TableColumn.integer;
import static org.faultfunnel.store.parquet.TableColumn.number;
import static org.faultfunnel.store.parquet.TableColumn.text;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faultfunnel.analysis.StoredScenarios;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.Ending;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultLayout;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.TableColumn;

/**
 * The columns of a campaign's {@code runs/}: the results, then what was drawn, with those constants
 * that a user's table has set, then the table's labels.
 *
 * @param schema the result columns that the campaign began with
 */
public record RunsTable(Loop loop, ResultSchema schema) implements Serializable {
  /** They have few distinct values, so a dictionary pays. */
  private static final Set<String> REPETITIVE = Set.of(ResultColumns.STEPS, ResultColumns.WEIGHT);

  /** A stored run, with the cell of each result column as {@link ResultColumn#cell} gave it. */
  public record Row(RunResult result, Map<String, Object> cells) {}

  public List<TableColumn<AssessedRun>> columns(ScenarioSource source) {
    List<TableColumn<AssessedRun>> columns = new ArrayList<>();
    for (ResultColumn column : schema.columns()) {
      TableColumn<AssessedRun> plain = toParquet(column);
      columns.add(REPETITIVE.contains(column.name()) ? plain.withDictionary() : plain);
    }
    ScenarioLayout layout = new ScenarioLayout(loop);
    for (ScenarioLayout.Column column : layout.columns()) {
      if (column.isAlwaysStored() || source.setByTable().contains(column.name())) {
        int index = layout.index(column.name());
        columns.add(
            column.isNoiseSeed()
                ? integer(column.name(), run -> (long) run.result().scenario().values()[index])
                : number(column.name(), run -> run.result().scenario().values()[index]));
      }
    }
    for (String label : source.labels()) {
      columns.add(TableColumn.label(label, run -> run.result().scenario()));
    }
    return columns;
  }

  /** Whether a part with these columns has all of this table's, and no other result column. */
  public boolean matches(List<String> names) {
    Set<String> needed = new HashSet<>(schema.names());
    Set<String> others = new HashSet<>(ResultSchema.of(loop).names());
    others.removeAll(needed);
    for (ScenarioLayout.Column column : new ScenarioLayout(loop).columns()) {
      others.remove(column.name());
      if (column.isAlwaysStored()) {
        needed.add(column.name());
      }
    }
    return names.containsAll(needed) && Collections.disjoint(names, others);
  }

  /** The inverse of {@link #columns}. A result that the folder lacks is NaN. */
  Row row(RowBatch batch, int row) {
    Map<String, Object> cells = new LinkedHashMap<>();
    schema.columns().forEach(column -> cells.put(column.name(), cell(column, batch, row)));
    Scenario scenario =
        new Scenario(
            batch.integers(ResultColumns.RUN)[row],
            new StoredScenarios(loop, batch.names()).values(batch).apply(row),
            batch.numbers(ResultColumns.WEIGHT)[row],
            batch.labels(row));
    RunResult result =
        new RunResult(
            new ResultLayout(loop),
            scenario,
            Ending.of(batch.texts(ResultColumns.REASON)[row]),
            column ->
                schema.columns().contains(column) ? batch.numbers(column.name())[row] : Double.NaN);
    return new Row(result, cells);
  }

  private static TableColumn<AssessedRun> toParquet(ResultColumn column) {
    return switch (column.type()) {
      case NUMBER -> number(column.name(), run -> (Double) column.cell(run));
      case INTEGER -> integer(column.name(), run -> (Long) column.cell(run));
      case FLAG -> flag(column.name(), run -> (Boolean) column.cell(run));
      case TEXT -> text(column.name(), run -> (String) column.cell(run));
    };
  }

  private static Object cell(ResultColumn column, RowBatch batch, int row) {
    return switch (column.type()) {
      case NUMBER -> Double.valueOf(batch.numbers(column.name())[row]);
      case INTEGER -> Long.valueOf(batch.integers(column.name())[row]);
      case FLAG -> Boolean.valueOf(batch.texts(column.name())[row]);
      case TEXT -> batch.texts(column.name())[row];
    };
  }
}
