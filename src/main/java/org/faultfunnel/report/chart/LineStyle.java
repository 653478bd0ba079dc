package org.faultfunnel.report.chart;

import java.util.List;
import java.util.Map;

/** A colour of Okabe and Ito's palette, with dashes that tell lines apart in grey print too. */
public enum LineStyle {
  BLUE("#0072b2", 1.6),
  DASHED_VERMILION("#d55e00", 1.4, 5, 3),
  DOTTED_GREEN("#009e73", 1.6, 2, 2),
  VERMILION("#d55e00", 1.4),
  BLACK("#000000", 1),
  DASHED_BLACK("#000000", 1, 8, 3);

  private final String colour;
  private final double width;

  @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
  private final List<Integer> dashes;

  LineStyle(String colour, double width, Integer... dashes) {
    this.colour = colour;
    this.width = width;
    this.dashes = List.of(dashes);
  }

  String colour() {
    return colour;
  }

  Map<String, Object> lineStyle() {
    return Map.of("color", colour, "width", width, "type", dashes.isEmpty() ? "solid" : dashes);
  }
}
