package org.faultfunnel.expression;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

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

  /**
   * The breakpoints of one argument at which the shape changes: the ends, and each whose bend is
   * unlike that of a neighbour. Between two of them, the table is a line or a smooth arc.
   */
  public List<Double> corners(int argument) {
    List<Double> points = breakpoints.get(argument);
    int lines = values.size() / points.size();
    IntPredicate isCorner =
        i -> IntStream.range(0, lines).anyMatch(line -> changesShape(argument, line, i));
    return IntStream.range(0, points.size())
        .filter(i -> i < 2 || i >= points.size() - 2 || isCorner.test(i))
        .mapToObj(points::get)
        .toList();
  }

  private boolean changesShape(int argument, int line, int point) {
    double own = curvature(argument, line, point);
    return IntStream.of(point - 1, point + 1)
        .mapToDouble(neighbour -> curvature(argument, line, neighbour))
        .anyMatch(other -> Math.abs(own - other) > 0.5 * Math.abs(own) && own != 0);
  }

  /** 0 on a straight line, whatever the rounding. */
  private double curvature(int argument, int line, int point) {
    List<Double> points = breakpoints.get(argument);
    IntToDoubleFunction value =
        i -> values.get(argument == 0 ? i * columns() + line : line * columns() + i);
    IntToDoubleFunction slope =
        i ->
            (value.applyAsDouble(i + 1) - value.applyAsDouble(i))
                / (points.get(i + 1) - points.get(i));
    double bend = slope.applyAsDouble(point) - slope.applyAsDouble(point - 1);
    return Math.abs(bend) <= 1e-10 * Math.abs(slope.applyAsDouble(point))
        ? 0
        : bend / (points.get(point + 1) - points.get(point - 1));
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
