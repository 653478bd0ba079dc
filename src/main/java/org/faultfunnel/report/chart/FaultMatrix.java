package org.faultfunnel.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.effect.Effects;
import org.faultfunnel.text.Figures;

/** The violation probability given each pair of faults, as a heat map. */
final class FaultMatrix {
  /** More faults than this leave a cell no room for its number. */
  private static final int MOST_LABELLED = 20;

  /** Smaller numbers overflow their cells, and rest on too few runs. */
  private static final double LEAST_PERCENT = 0.01;

  private FaultMatrix() {}

  /** No figure if all cells would show 0. */
  static List<String> figures(Charts charts, Effects effects) {
    List<String> faults = effects.faults();
    List<List<Number>> cells = new ArrayList<>();
    double highest = 0;
    for (int row = 0; row < faults.size(); row++) {
      for (int column = 0; column < faults.size(); column++) {
        double percent = 100 * effects.matrix().get(row).get(column).value();
        if (!Double.isNaN(percent)) {
          // Three digits near the top, where two would round 99.6 to a certainty.
          double shown = Figures.rounded(percent, percent > 99 ? 3 : 2);
          cells.add(List.of(column, row, percent < LEAST_PERCENT ? 0 : shown));
          highest = Math.max(highest, percent);
        }
      }
    }
    if (highest < LEAST_PERCENT) {
      return List.of();
    }
    Axis columns = Axis.names("fault", faults, 45);
    Axis rows = Axis.names("fault", faults, 0);
    int labels = Axis.labelWidth(faults);
    int slanted = labels * 3 / 4 + 10;
    Plot plot = new Plot("Violation probability given two faults (%)", columns, rows);
    plot.resize(Plot.WIDE, Math.min(560, 26 * Math.max(5, faults.size())) + slanted + 54);
    plot.set("grid", Map.of("left", labels + 30, "right", 56, "top", 28, "bottom", slanted + 26));
    plot.set("xAxis", columns.option(slanted + 8));
    plot.set("yAxis", rows.downwards(labels + 14));
    double top = Axis.linear("", 0, highest).high();
    String scale =
        """
        {min: 0, max: %s, text: [%s, '0 %%'], right: 0, top: 24, itemWidth: 12, itemHeight: 100,
         textStyle: {fontSize: 10}, inRange: {color: ['#eef5fa', '#56b4e9', '#005a8e']}}
        """;
    plot.set("visualMap", ChartOptions.of(scale, top, Figures.caption(top) + " %"));
    String map =
        """
        {type: 'heatmap', data: %s, silent: true, progressive: 0,
         itemStyle: {borderColor: '#fff', borderWidth: 1}, label: {show: %s, fontSize: 9}}
        """;
    plot.set("series", ChartOptions.of(map, cells, faults.size() <= MOST_LABELLED));
    String caption =
        "Among the runs that have both faults, whatever else they have; on the diagonal, among"
            + " those that have the one. 0 is an estimate under 0.01 %, and no bound. A cell without an estimate is blank.";
    return List.of(charts.add(plot, caption));
  }
}
