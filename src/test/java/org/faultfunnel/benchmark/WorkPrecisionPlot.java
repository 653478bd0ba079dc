package org.faultfunnel.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.faultfunnel.benchmark.Benchmark.Point;

/** Time against error, as an SVG that needs no script: one log-log panel for each case. */
final class WorkPrecisionPlot {
  private static final int PANEL = 300;
  private static final int ERROR_DECADE = 44;
  private static final int TIME_DECADE = 55;
  private static final List<String> COLOURS =
      List.of("#d55e00", "#0072b2", "#56b4e9", "#009e73", "#cc79a7");

  private final StringBuilder svg = new StringBuilder();

  private WorkPrecisionPlot() {}

  static String svg(Map<String, Map<String, List<Point>>> panels) {
    WorkPrecisionPlot plot = new WorkPrecisionPlot();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='400' font-family='sans-serif' font-size='11'>"
            + "<rect width='100%%' height='100%%' fill='white'/>",
        PANEL * panels.size());
    int left = 0;
    for (var panel : panels.entrySet()) {
      plot.add("<g transform='translate(%d)'>", left);
      plot.axes(panel.getKey());
      int index = 0;
      for (var curve : panel.getValue().entrySet()) {
        plot.curve(curve.getKey(), curve.getValue(), index++);
      }
      plot.add("</g>");
      left += PANEL;
    }
    return plot.svg + "</svg>\n";
  }

  private void axes(String title) {
    add("<text x='170' y='18' text-anchor='middle' font-weight='bold'>%s</text>", title);
    for (String tick : List.of("0.01", "0.1", "1", "10", "100", "1000")) {
      double value = Double.parseDouble(tick);
      add("<path d='M%.0f 30V305' stroke='%s'/>", x(value), value == 1 ? "black" : "#ddd");
      add("<text x='%.0f' y='318' text-anchor='middle'>%s</text>", x(value), tick);
      add("<path d='M60 %.0fH280' stroke='#ddd'/>", y(value));
      add("<text x='55' y='%.0f' text-anchor='end'>%s</text>", y(value) + 4, tick);
    }
    add("<text x='170' y='333' text-anchor='middle'>largest error (1 is the contract)</text>");
    add("<text transform='translate(18 170) rotate(-90)' text-anchor='middle'>CPU ms a run</text>");
  }

  private void curve(String name, List<Point> points, int index) {
    String colour = COLOURS.get(index);
    StringBuilder line = new StringBuilder();
    for (Point point : points) {
      double x = x(point.error());
      double y = y(1000 / point.rate());
      line.append(String.format(Locale.ROOT, "%.1f,%.1f ", x, y));
      add("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", x, y, colour);
    }
    add("<polyline points='%s' fill='none' stroke='%s'/>", line, colour);
    add(
        "<text x='%d' y='%d' fill='%s'>● %s</text>",
        20 + 140 * (index % 2), 355 + 16 * (index / 2), colour, name);
  }

  /** A wrong outcome has an infinite error, and is drawn at the edge. */
  private static double x(double error) {
    return 60 + ERROR_DECADE * (2 + Math.max(-2, Math.min(3, Math.log10(error))));
  }

  private static double y(double milliseconds) {
    return 305 - TIME_DECADE * (2 + Math.log10(milliseconds));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
