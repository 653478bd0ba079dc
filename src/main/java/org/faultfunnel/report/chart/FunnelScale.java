package org.faultfunnel.report.chart;

import java.util.List;
import org.faultfunnel.report.chart.Plot.Point;

/**
 * How much of a funnel its chart shows. A funnel may start infinitely wide, and an error that has
 * left it may grow without bound.
 *
 * @param widest the greatest radius that is shown
 */
record FunnelScale(double widest) {
  /** The share of the time after which a funnel counts as settled. */
  private static final double START = 0.05;

  /** The radius over time, which must rise. */
  static FunnelScale of(List<Point> radius) {
    double end = radius.get(radius.size() - 1).x();
    return new FunnelScale(Math.min(peak(radius, 0), 2 * peak(radius, START * end)));
  }

  /** The top of an axis that shows the error up to {@code reach} times the widest radius. */
  double top(double largestError, double reach) {
    return Math.max(widest, Math.min(largestError, reach * widest));
  }

  private static double peak(List<Point> radius, double from) {
    return radius.stream()
        .filter(point -> point.x() >= from && Double.isFinite(point.y()))
        .mapToDouble(Point::y)
        .max()
        .orElse(0);
  }
}
