package org.faultfunnel.analysis;

import java.util.stream.Stream;

/** Columns that are null in most rows, as those of faults are, read one row at a time. */
public final class SparseColumns {
  private static final long LEAST_NAN = Double.doubleToLongBits(Double.POSITIVE_INFINITY) + 1;

  private final double[][] columns;
  private final int[] present;

  public SparseColumns(Rows rows, Stream<String> names) {
    columns = names.map(rows::numbers).toArray(double[][]::new);
    present = new int[columns.length];
  }

  /** Lists the columns that the row has, and returns their number. */
  public int select(int row) {
    int count = 0;
    for (int column = 0; column < columns.length; column++) {
      // No branch, since one on a random fault would often be mispredicted.
      long magnitude = Double.doubleToRawLongBits(columns[column][row]) & Long.MAX_VALUE;
      present[count] = column;
      count += (int) ((magnitude - LEAST_NAN) >>> 63);
    }
    return count;
  }

  /** The column at this place in the selected row's list, which rises. */
  public int column(int place) {
    return present[place];
  }

  public double value(int place, int row) {
    return columns[present[place]][row];
  }
}
