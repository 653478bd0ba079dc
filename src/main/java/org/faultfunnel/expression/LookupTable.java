package org.faultfunnel.expression;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/**
 * A function of one or two arguments that is linear between its breakpoints, and held beyond them.
 *
 * @param breakpoints for each argument, at least two rising numbers
 * @param values row by row, with a row for each breakpoint of the first argument
 */
public record LookupTable(String name, List<List<Double>> breakpoints, List<Double> values)
    implements Serializable {
  public LookupTable {
    breakpoints = breakpoints.stream().map(List::copyOf).toList();
    values = List.copyOf(values);
  }

  public int arity() {
    return breakpoints.size();
  }

  /** The number of values in a row. */
  public int columns() {
    return values.size() / breakpoints.get(0).size();
  }

  /** A table of one argument ignores the second. */
  public double at(double first, double second) {
    Place row = place(0, first);
    Place column = arity() == 1 ? new Place(0, 0) : place(1, second);
    return (1 - row.share()) * inRow(row.index(), column)
        + row.share() * inRow(row.index() + 1, column);
  }

  /** All that it can give. */
  public Interval range() {
    return new Interval(Collections.min(values), Collections.max(values));
  }

  /** The breakpoint before an argument, and the share of the way to the next. */
  public record Place(int index, double share) {}

  public Place place(int argument, double value) {
    List<Double> points = breakpoints.get(argument);
    int found = Collections.binarySearch(points, value);
    int index = Math.max(0, Math.min(points.size() - 2, found < 0 ? -found - 2 : found));
    double share = (value - points.get(index)) / (points.get(index + 1) - points.get(index));
    return new Place(index, Math.max(0, Math.min(1, share)));
  }

  private double inRow(int row, Place column) {
    int left = row * columns() + column.index();
    return arity() == 1
        ? values.get(left)
        : (1 - column.share()) * values.get(left) + column.share() * values.get(left + 1);
  }
}
