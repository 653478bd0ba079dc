package org.faultfunnel.store.parquet;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.job.table.LabelHeadings;

/** Consecutive rows of a table, column by column. */
public record RowBatch(int size, List<String> names, List<ColumnCells> columns) implements Rows {
  @Override
  public double[] numbers(String name) {
    if (column(name) instanceof ColumnCells.Texts flags) {
      return Arrays.stream(flags.values())
          .mapToDouble(flag -> flag.equals("true") ? 1 : 0)
          .toArray();
    }
    return column(name) instanceof ColumnCells.Numbers numbers
        ? numbers.values()
        : Arrays.stream(integers(name)).asDoubleStream().toArray();
  }

  @Override
  public long[] integers(String name) {
    return ((ColumnCells.Integers) column(name)).values();
  }

  @Override
  public String[] texts(String name) {
    return ((ColumnCells.Texts) column(name)).values();
  }

  /** A row's ids and notes. A parameter may have such a name too, but holds numbers. */
  public Map<String, String> labels(int row) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i) instanceof ColumnCells.Texts texts
          && LabelHeadings.isLabel(names.get(i))) {
        labels.put(names.get(i), texts.text(row));
      }
    }
    return labels.isEmpty() ? Map.of() : Collections.unmodifiableMap(labels);
  }

  private ColumnCells column(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("The table has no column " + name);
    }
    return columns.get(index);
  }
}
