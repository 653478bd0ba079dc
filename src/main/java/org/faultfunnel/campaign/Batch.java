package org.faultfunnel.campaign;

import java.util.Arrays;
import java.util.List;
import org.faultfunnel.analysis.Rows;

/** Consecutive rows of a table, column by column. */
record Batch(int size, List<String> names, List<Cells> columns) implements Rows {
  @Override
  public double[] numbers(String name) {
    if (column(name) instanceof Cells.Texts flags) {
      return Arrays.stream(flags.values())
          .mapToDouble(flag -> flag.equals("true") ? 1 : 0)
          .toArray();
    }
    return column(name) instanceof Cells.Numbers numbers
        ? numbers.values()
        : Arrays.stream(integers(name)).asDoubleStream().toArray();
  }

  @Override
  public long[] integers(String name) {
    return ((Cells.Integers) column(name)).values();
  }

  @Override
  public String[] texts(String name) {
    return ((Cells.Texts) column(name)).values();
  }

  private Cells column(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("The table has no column " + name);
    }
    return columns.get(index);
  }
}
