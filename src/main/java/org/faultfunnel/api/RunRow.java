package org.faultfunnel.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.store.parquet.ColumnCells;

/** One run's scenario and results, under the column names of {@code runs/}. */
public final class RunRow {
  private final Map<String, Object> cells;

  /** {@code results} has the cell of each result column. */
  RunRow(Loop loop, Scenario scenario, Map<String, Object> results) {
    cells = new LinkedHashMap<>(results);
    ScenarioLayout layout = new ScenarioLayout(loop);
    for (ScenarioLayout.Column column : layout.columns()) {
      double value = scenario.values()[layout.index(column.name())];
      cells.put(column.name(), column.isNoiseSeed() ? (Object) (long) value : (Object) value);
    }
    cells.putAll(scenario.labels());
  }

  public Set<String> columns() {
    return Collections.unmodifiableSet(cells.keySet());
  }

  /** {@code held}, {@code inner-violated}, {@code violated} or {@code unresolved}. */
  public String outcome() {
    return text(ResultColumns.OUTCOME);
  }

  /** NaN for a null, and 1 or 0 for a flag. */
  public double number(String column) {
    Object cell = cell(column);
    if (cell instanceof Number number) {
      return number.doubleValue();
    }
    if (cell instanceof Boolean flag) {
      return flag ? 1 : 0;
    }
    throw new BadInputException(column + " holds text. Read it with text().");
  }

  /** Any column as {@code export} prints it; empty for a null. */
  public String text(String column) {
    return ColumnCells.textOf(cell(column));
  }

  @Override
  public String toString() {
    return cells.toString();
  }

  private Object cell(String column) {
    Object cell = cells.get(column);
    if (cell == null) {
      throw new BadInputException(
          "There is no column %s. Choose from %s.".formatted(column, String.join(", ", columns())));
    }
    return cell;
  }
}
