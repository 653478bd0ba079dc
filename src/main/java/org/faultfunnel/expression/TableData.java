package org.faultfunnel.expression;

/**
 * Reads the breakpoints and values of a graph's tables. They stand backwards from the end of an
 * array, so that a kernel finds them behind its cells.
 */
public final class TableData {
  private TableData() {}

  /**
   * {@link Operation#ELEMENT}. An idle lane may ask for any place, so it is kept within the array.
   */
  public static double element(double[] data, double place) {
    return data[Math.max(0, data.length - 1 - Math.max(0, (int) place))];
  }

  /** {@link Operation#SEGMENT}, by bisection. */
  public static double segment(double[] data, double argument, double first, double count) {
    int low = 0;
    for (int left = (int) count - 1; left > 1; ) {
      int half = left / 2;
      low = element(data, first + low + half) <= argument ? low + half : low;
      left -= half;
    }
    return low;
  }
}
