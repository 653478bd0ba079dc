package org.faultfunnel.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.distribution.ResultDistributions;
import org.faultfunnel.analysis.effect.Effects;
import org.faultfunnel.report.MadeUpResults;
import org.faultfunnel.report.chart.Plot.Point;
import org.faultfunnel.report.words.Titles;
import org.faultfunnel.statistics.Estimate;
import org.junit.jupiter.api.Test;

class ChartsTest {
  private final Charts charts = new Charts();

  @Test
  void aNameIsNeverMarkup() {
    String name = "</script><b title=\"x\">";
    Effects.Curve curve =
        new Effects.Curve(name, List.of(new Effects.Bin(0, 1, 10, new Estimate(0.5, 0.2, 0.8))));
    String html =
        EffectCharts.html(
            charts,
            new Titles(MadeUpResults.CART),
            new Effects(List.of(), List.of(), List.of(), List.of(curve)));

    assertThat(html).contains("&lt;/script&gt;&lt;b title=&quot;x&quot;&gt;");
    assertThat(html + charts.scripts()).contains("\\u003c/script>").doesNotContain("<b title");
  }

  @Test
  void whatIsNotClaimedIsNotDrawn() {
    Effects effects =
        new Effects(
            List.of(
                new Effects.Ranking(
                    "violation", List.of(new Effects.Effect("a", true, Estimate.NONE)))),
            List.of("a"),
            List.of(List.of(Estimate.NONE)),
            List.of(new Effects.Curve("a_time", List.of(new Effects.Bin(0, 1, 0, Estimate.NONE)))));

    assertThat(EffectCharts.html(charts, new Titles(MadeUpResults.CART), effects)).isEmpty();
    assertThat(ConvergenceChart.html(charts, new ResultDistributions(List.of(), List.of())))
        .isEmpty();
    assertThat(charts.scripts()).isEmpty();
  }

  @Test
  void aFullPageNamesWhatItLeavesOut() {
    Plot plot = new Plot("Sine", Axis.linear("x", 0, 1000), Axis.linear("y", -1, 1));
    plot.line(
        "y",
        LineStyle.BLUE,
        IntStream.range(0, 1000).mapToObj(i -> new Point(i, Math.sin(i))).toList());
    List<String> figures = IntStream.range(0, 200).mapToObj(i -> charts.add(plot, "")).toList();

    assertThat(figures.get(199)).contains("Left out", "Sine");
    assertThat((Charts.group(figures) + charts.scripts()).getBytes(UTF_8).length)
        .isLessThan(1_800_000);
  }

  @Test
  void anAxisEndsOnRoundNumbersAndIsNeverEmpty() {
    assertThat(Axis.linear("", -0.3, 4.2))
        .extracting(Axis::low, Axis::high)
        .containsExactly(-1.0, 5.0);
    assertThat(Axis.linear("", 0, 0).high()).isEqualTo(1);
    assertThat(Axis.logarithmic("", 1, 1).high()).isEqualTo(10);
  }
}
