package org.faultfunnel.result;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.faultfunnel.model.Loop;

/** Where each simulated column of a loop stands in the vector of a {@link RunResult}. */
@SuppressWarnings("EnumOrdinal") // The families are declared in the stored order.
public final class ResultLayout implements Serializable {
  final List<ResultColumn> columns;

  /** The place of each family's first column, by its ordinal, and then the vector's length. */
  private final int[] starts = new int[ColumnFamily.values().length + 1];

  public ResultLayout(Loop loop) {
    columns = ResultSchema.of(loop).columns().stream().filter(ResultColumn::isSimulated).toList();
    columns.forEach(column -> starts[column.family().ordinal() + 1]++);
    Arrays.parallelPrefix(starts, Integer::sum);
  }

  public List<ResultColumn> columns(ColumnFamily family) {
    return columns.subList(start(family), end(family));
  }

  int start(ColumnFamily family) {
    return starts[family.ordinal()];
  }

  int end(ColumnFamily family) {
    return starts[family.ordinal() + 1];
  }
}
