package org.faultfunnel.report.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.text.Figures;

/** A titled axis from {@code low} to {@code high}, with ECharts' settings for its kind. */
public record Axis(String title, double low, double high, Map<String, Object> settings) {
  /** From one round number to another, so that it covers both values. */
  public static Axis linear(String title, double from, double to) {
    double size = Math.max(Math.abs(from), Math.abs(to));
    if (to - from <= 1e-4 * size) {
      return size < Double.MIN_NORMAL
          ? linear(title, 0, 1)
          : linear(title, from - 0.01 * size, to + 0.01 * size);
    }
    double least = to / 6 - from / 6;
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    return numeric(
        title,
        Math.floor(from / step + 1e-9) * step,
        Math.ceil(to / step - 1e-9) * step,
        Map.of("type", "value", "interval", Figures.rounded(step, 1)));
  }

  /** Whole decades that cover both positive values. */
  public static Axis logarithmic(String title, double from, double to) {
    double first = Math.floor(Math.log10(from));
    double last = Math.max(first + 1, Math.ceil(Math.log10(to)));
    return numeric(title, Math.pow(10, first), Math.pow(10, last), Map.of("type", "log"));
  }

  /** Name number i stands at i. */
  public static Axis names(String title, List<String> names, int rotation) {
    String settings =
        """
        {type: 'category', data: %s, axisTick: {alignWithLabel: true},
         axisLabel: {interval: 0, rotate: %s, fontSize: 10, width: %s, overflow: 'truncate'}}
        """;
    return new Axis(
        title, 0, names.size() - 1, ChartOptions.of(settings, names, rotation, labelWidth(names)));
  }

  /** About how many pixels the longest name needs. No font is at hand to measure it. */
  static int labelWidth(List<String> names) {
    return Math.min(170, 8 + 6 * names.stream().mapToInt(String::length).max().orElse(0));
  }

  /** Rounds a value to a thousandth of the axis or finer, and clamps one that lies far off it. */
  double place(double value) {
    if ("log".equals(settings.get("type"))) {
      return Figures.rounded(Math.max(low, Math.min(high, value)), 4);
    }
    double span = Math.max(high - low, "category".equals(settings.get("type")) ? 1 : 0);
    double near = Math.max(low - 10 * span, Math.min(high + 10 * span, value));
    double unit = Math.pow(10, Math.floor(Math.log10(span)) - 3);
    return Figures.rounded(Math.rint(near / unit) * unit, 10);
  }

  /** The title stands {@code gap} pixels from the axis. */
  Map<String, Object> option(int gap) {
    String common =
        """
        {name: %s, nameLocation: 'middle', nameGap: %s, nameTextStyle: {fontSize: 11},
         axisLine: {show: true, onZero: false, lineStyle: {color: '#444'}},
         axisLabel: {fontSize: 10, hideOverlap: true}}
        """;
    Map<String, Object> option = ChartOptions.of(common, title, gap);
    option.putAll(settings);
    return option;
  }

  /** As {@link #option}, with the first name at the top. */
  Map<String, Object> downwards(int gap) {
    Map<String, Object> option = option(gap);
    option.put("inverse", true);
    return option;
  }

  private static Axis numeric(String title, double low, double high, Map<String, Object> kind) {
    Map<String, Object> settings = new HashMap<>(kind);
    settings.put("min", Figures.rounded(low, 10));
    settings.put("max", Figures.rounded(high, 10));
    return new Axis(title, low, high, settings);
  }
}
