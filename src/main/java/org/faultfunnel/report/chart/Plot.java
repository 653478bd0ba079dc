package org.faultfunnel.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One chart, as an ECharts option. It has no tooltip, template or rich text: names stay text. */
public final class Plot {
  /** Widths in pixels. An A4 sheet holds one wide chart or two narrow ones. */
  public static final int WIDE = 700;

  static final int NARROW = 342;

  public record Point(double x, double y) {}

  private final String title;
  private final Axis x;
  private final Axis y;
  private final List<Map<String, Object>> series = new ArrayList<>();
  private final Map<String, Map<String, Object>> legend = new LinkedHashMap<>();
  private final Map<String, Object> overrides = new HashMap<>();
  private int width = NARROW;
  private int height = 210;
  private boolean hasEnvelope;

  public Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  public void resize(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** Lines of one name share an entry in the legend. */
  public void line(String name, LineStyle style, List<Point> points) {
    add(name, style, points, Map.of());
  }

  /** A line, which is shaded where it swings too fast to be drawn. */
  public void line(String name, LineStyle style, Thinning curve) {
    if (curve.isLine()) {
      line(name, style, curve.high());
      return;
    }
    hasEnvelope = true;
    // Dashes would not meet where the outline runs back over itself, so a paler line stands in.
    boolean isPale = style != LineStyle.BLUE;
    add(
        name,
        style,
        outline(curve.low(), curve.high()),
        Map.of(
            "lineStyle",
            Map.of("color", style.colour(), "width", 1, "opacity", isPale ? 0.6 : 1),
            "areaStyle",
            Map.of("color", style.colour(), "opacity", isPale ? 0.25 : 0.45)));
  }

  /** A line that is shaded down to the horizontal axis. */
  void area(String name, LineStyle style, List<Point> points) {
    add(name, style, points, Map.of("areaStyle", Map.of("opacity", 0.15, "origin", "start")));
  }

  /** The area between two curves. */
  void band(String name, String colour, List<Point> low, List<Point> high) {
    add(
        name,
        LineStyle.BLUE,
        outline(low, high),
        Map.of(
            "color",
            colour,
            "lineStyle",
            Map.of("width", 0),
            "areaStyle",
            Map.of("color", colour, "opacity", 1),
            "z",
            1));
    legend.computeIfPresent(name, (key, entry) -> Map.of("name", name, "icon", "rect"));
  }

  /** Forward along one curve, and back along the other. */
  private static List<Point> outline(List<Point> low, List<Point> high) {
    List<Point> outline = new ArrayList<>(low);
    Collections.reverse(outline);
    outline.addAll(0, high);
    return outline;
  }

  public void dots(String name, LineStyle style, String symbol, List<Point> points) {
    add(name, style, points, Map.of("type", "scatter", "symbol", symbol, "symbolSize", 7, "z", 4));
  }

  public void segment(
      String name, LineStyle style, double fromX, double fromY, double toX, double toY) {
    line(name, style, List.of(new Point(fromX, fromY), new Point(toX, toY)));
  }

  void vertical(String name, LineStyle style, double at) {
    segment(name, style, at, y.low(), at, y.high());
  }

  public void horizontal(String name, LineStyle style, double at) {
    segment(name, style, x.low(), at, x.high(), at);
  }

  /** Replaces a part of the option. */
  void set(String key, Object value) {
    overrides.put(key, value);
  }

  boolean hasEnvelope() {
    return hasEnvelope;
  }

  String title() {
    return title;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  Map<String, Object> option() {
    String common =
        """
        {animation: false, textStyle: {fontFamily: 'sans-serif'},
         title: {text: %s, padding: [2, 0],
                 textStyle: {fontSize: 12, color: '#222', width: %s, overflow: 'truncate'}},
         legend: {data: %s, top: 16, itemWidth: 18, itemHeight: 8, itemGap: 8,
                  selectedMode: false, textStyle: {fontSize: 10}},
         grid: {left: 58, right: 16, top: 44, bottom: 38}}
        """;
    Map<String, Object> option = ChartOptions.of(common, title, width, legend.values());
    option.put("xAxis", x.option(23));
    option.put("yAxis", y.option(44));
    option.put("series", series);
    option.putAll(overrides);
    return option;
  }

  /** Points with a NaN have no estimate behind them, and are left out. */
  private void add(String name, LineStyle style, List<Point> points, Map<String, Object> settings) {
    List<List<Double>> data =
        points.stream()
            .filter(point -> !Double.isNaN(point.x()) && !Double.isNaN(point.y()))
            .map(point -> List.of(x.place(point.x()), y.place(point.y())))
            .toList();
    if (data.isEmpty()) {
      return;
    }
    String line =
        "{name: %s, type: 'line', symbol: 'none', silent: true, color: %s, lineStyle: %s}";
    Map<String, Object> curve = ChartOptions.of(line, name, style.colour(), style.lineStyle());
    curve.put("data", data);
    curve.putAll(settings);
    series.add(curve);
    // The legend would put a dot on a line's dashes.
    int opacity = settings.containsKey("symbol") ? 1 : 0;
    legend.putIfAbsent(name, Map.of("name", name, "itemStyle", Map.of("opacity", opacity)));
  }
}
