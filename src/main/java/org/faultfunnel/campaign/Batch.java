package org.faultfunnel.campaign;

import java.util.Arrays;
import java.util.List;

/** Consecutive rows of a table, column by column. */
record Batch(int size, List<String> names, List<Cells> columns) {
  /** NaN for a null. */
  double[] numbers(String name) {
    return column(name) instanceof Cells.Numbers numbers
        ? numbers.values()
        : Arrays.stream(integers(name)).asDoubleStream().toArray();
  }

  long[] integers(String name) {
    return ((Cells.Integers) column(name)).values();
  }

  String[] texts(String name) {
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
