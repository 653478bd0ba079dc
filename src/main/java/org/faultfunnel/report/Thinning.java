package org.faultfunnel.report;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
    Stream<Point> extremes =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    point -> Math.min(slices - 1, (int) ((point.x() - first.x()) / slice)),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .flatMap(
                group ->
                    Stream.concat(
                        group.stream().min(height).stream(), group.stream().max(height).stream()));
    return Stream.concat(Stream.of(first, last), extremes)
        .distinct()
        .sorted(Comparator.comparingDouble(Point::x))
        .toList();
  }
}
