package org.faultfunnel.analysis;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.jspecify.annotations.Nullable;

/** Rebuilds scenarios' values from their rows. A value that is not stored is the job's constant. */
public final class StoredScenarios implements Serializable {
  /**
   * A value is in its column, or else it is the constant.
   *
   * @param time the column that is null where the value's fault is absent; null for a parameter
   */
  private record Source(@Nullable String column, double constant, @Nullable String time)
      implements Serializable {}

  private final List<Source> sources;

  /** {@code stored} names the columns of the runs table. */
  public StoredScenarios(Loop loop, List<String> stored) {
    sources =
        new ScenarioLayout(loop).columns().stream().map(each -> source(each, stored)).toList();
  }

  /** The columns that it reads. Each fault's time is a value too, and always stored. */
  public List<String> columns() {
    return sources.stream().map(Source::column).filter(Objects::nonNull).toList();
  }

  /** From a row to its values, in the order of the {@link ScenarioLayout}. */
  public IntFunction<double[]> values(Rows rows) {
    List<IntToDoubleFunction> cells = sources.stream().map(each -> cells(each, rows)).toList();
    return row -> {
      double[] values = new double[cells.size()];
      Arrays.setAll(values, index -> cells.get(index).applyAsDouble(row));
      return values;
    };
  }

  private static IntToDoubleFunction cells(Source source, Rows rows) {
    double[] column = source.column() == null ? null : rows.numbers(source.column());
    double[] time = source.time() == null ? null : rows.numbers(source.time());
    return row -> {
      if (time != null && Double.isNaN(time[row])) {
        return Double.NaN;
      }
      return column != null ? column[row] : source.constant();
    };
  }

  private static Source source(ScenarioLayout.Column column, List<String> stored) {
    String time = column.fault() == null ? null : column.fault().column(FaultField.TIME);
    return stored.contains(column.name())
        ? new Source(column.name(), Double.NaN, time)
        : new Source(null, ((Quantity.Fixed) column.quantity()).value(), time);
  }
}
