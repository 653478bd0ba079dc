package org.faultfunnel.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faultfunnel.report.Plot.Point;

/** Shortens a curve without losing a peak. */
final class Thinning {
  private Thinning() {}

  /** Both ends, and the lowest and highest point in each of so many equal slices; x must rise. */
  static List<Point> keepingExtremes(List<Point> points, int slices) {
    if (points.size() <= 2 * slices) {
      return points;
    }
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    double slice = (last.x() - first.x()) / slices;
    Comparator<Point> height = Comparator.comparingDouble(Point::y);
    Map<Integer, List<Point>> bySlice = new TreeMap<>();
    for (Point point : points) {
      int index = Math.min(slices - 1, (int) ((point.x() - first.x()) / slice));
      bySlice.computeIfAbsent(index, key -> new ArrayList<>()).add(point);
    }
    Stream<Point> extremes =
        bySlice.values().stream()
            .flatMap(own -> Stream.of(Collections.min(own, height), Collections.max(own, height)));
    return Stream.concat(Stream.of(first, last), extremes)
        .distinct()
        .sorted(Comparator.comparingDouble(Point::x))
        .toList();
  }
}
