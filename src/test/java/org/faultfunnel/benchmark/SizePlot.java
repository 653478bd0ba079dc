package org.faultfunnel.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The kernel's lead over each peer against the number of states, as an SVG that needs no script.
 * Both axes are logarithmic.
 */
final class SizePlot {
  record Case(String name, int states, Map<String, Double> ratios) {}

  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00");

  private final StringBuilder svg = new StringBuilder();

  private SizePlot() {}

  static String svg(List<Case> cases) {
    SizePlot plot = new SizePlot();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='620' height='380' font-family='sans-serif' font-size='12'><rect width='100%%' height='100%%' fill='white'/>");
    plot.axes();
    for (Case each : cases) {
      List<String> peers = List.copyOf(each.ratios().keySet());
      for (int i = 0; i < peers.size(); i++) {
        plot.add(
            "<circle cx='%.1f' cy='%.1f' r='4' fill='%s'/>",
            x(each.states()), y(each.ratios().get(peers.get(i))), COLOURS.get(i));
        plot.add(
            "<text x='%.1f' y='%.1f' font-size='10' fill='%s'>%s</text>",
            x(each.states()) + 8,
            y(each.ratios().get(peers.get(i))) + 3,
            COLOURS.get(i),
            each.name());
      }
    }
    List<String> peers = List.copyOf(cases.get(0).ratios().keySet());
    IntStream.range(0, peers.size())
        .forEach(
            i ->
                plot.add(
                    "<text x='%d' y='18' fill='%s'>● over %s</text>",
                    70 + 120 * i, COLOURS.get(i), peers.get(i)));
    return plot.svg + "</svg>\n";
  }

  private void axes() {
    for (int states : new int[] {5, 12, 30, 60}) {
      add(
          "<path d='M%.0f 30V330' stroke='#ddd'/><text x='%<.0f' y='346' text-anchor='middle'>%d</text>",
          x(states), states);
    }
    for (int ratio : new int[] {1, 2, 5, 10, 20, 50}) {
      add(
          "<path d='M60 %.0fH600' stroke='%s'/><text x='54' y='%.0f' text-anchor='end'>%d</text>",
          y(ratio), ratio == 1 ? "black" : "#ddd", y(ratio) + 4, ratio);
    }
    add("<text x='330' y='368' text-anchor='middle'>states of the plant</text>");
    add(
        "<text transform='translate(20 180) rotate(-90)' text-anchor='middle'>faultfunnel's speed over the peer's</text>");
  }

  private static double x(double states) {
    return 60 + 380 * Math.log10(states / 4);
  }

  private static double y(double ratio) {
    return 330 - 170 * Math.log10(ratio);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
