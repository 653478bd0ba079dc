package org.faultfunnel.report.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faultfunnel.report.chart.Plot.Point;

/**
 * A curve shortened to its extremes in equal slices, so that no peak is lost. Where it swings more
 * than once in a slice, a line through those would show a slow oscillation that is not there. So
 * there the two outlines part, and enclose the curve; elsewhere they are one line.
 */
record Thinning(List<Point> low, List<Point> high) {
  /** Swings below this share of the curve's range are thinner than its line. */
  private static final double VISIBLE = 0.01;

  /** One swing up and down covers twice its range, and a little more by round-off. */
  private static final double ONE_SWING = 2.001;

  private static final Comparator<Point> HEIGHT = Comparator.comparingDouble(Point::y);

  /** Both ends are kept. x must rise. */
  static Thinning of(List<Point> curve, int slices) {
    List<Point> points = curve.stream().filter(point -> !Double.isNaN(point.y())).toList();
    if (points.size() <= 2 * slices) {
      return new Thinning(points, points);
    }
    var range = points.stream().mapToDouble(Point::y).filter(Double::isFinite).summaryStatistics();
    double visible = VISIBLE * (range.getMax() - range.getMin());
    List<Point> low = new ArrayList<>(points.subList(0, 1));
    List<Point> high = new ArrayList<>(low);
    for (List<Point> slice : sliced(points, slices)) {
      Point least = Collections.min(slice, HEIGHT);
      Point greatest = Collections.max(slice, HEIGHT);
      double span = greatest.y() - least.y();
      if (span > visible && travel(slice) > ONE_SWING * span) {
        low.add(least);
        high.add(greatest);
      } else {
        List<Point> both =
            Stream.of(least, greatest).sorted(Comparator.comparingDouble(Point::x)).toList();
        low.addAll(both);
        high.addAll(both);
      }
    }
    Point last = points.get(points.size() - 1);
    low.add(last);
    high.add(last);
    return new Thinning(low.stream().distinct().toList(), high.stream().distinct().toList());
  }

  boolean isLine() {
    return low.equals(high);
  }

  private static Collection<List<Point>> sliced(List<Point> points, int slices) {
    double start = points.get(0).x();
    double width = (points.get(points.size() - 1).x() - start) / slices;
    Map<Integer, List<Point>> bySlice = new TreeMap<>();
    for (Point point : points) {
      int index = Math.min(slices - 1, (int) ((point.x() - start) / width));
      bySlice.computeIfAbsent(index, key -> new ArrayList<>()).add(point);
    }
    return bySlice.values();
  }

  /** The total variation. */
  private static double travel(List<Point> slice) {
    double sum = 0;
    for (int i = 1; i < slice.size(); i++) {
      sum += Math.abs(slice.get(i).y() - slice.get(i - 1).y());
    }
    return sum;
  }
}
