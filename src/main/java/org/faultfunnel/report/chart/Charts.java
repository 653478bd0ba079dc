package org.faultfunnel.report.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** The charts of one page, which ECharts draws in the reader's browser. */
public final class Charts {
  /** With the library's 1.02 MB, this leaves 0.2 MB of a 2 MB page for its text. */
  private static final int MOST_BYTES = 750_000;

  private static final String LIBRARY =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private final List<String> options = new ArrayList<>();
  private int bytes;

  /** Returns the figure's HTML. The caption is plain text. */
  public String add(Plot plot, String caption) {
    // No name may close the script element.
    String option = ChartOptions.toJson(plot.option()).replace("<", "\\u003c");
    String figure =
        ("<figure%s><div class=\"chart\" id=\"chart-%s\" data-width=\"%s\" data-height=\"%s\""
                + " role=\"img\" aria-label=\"%s\"></div><figcaption>%s</figcaption></figure>\n")
            .formatted(
                plot.width() == Plot.WIDE ? " class=\"wide\"" : "",
                options.size(),
                plot.width(),
                plot.height(),
                escape(plot.title()),
                escape(caption));
    int size = (option + figure).getBytes(UTF_8).length;
    if (bytes + size > MOST_BYTES) {
      return "<figure><figcaption>Left out to keep this page small: %s.</figcaption></figure>\n"
          .formatted(escape(plot.title()));
    }
    bytes += size;
    options.add(option);
    return figure;
  }

  /** For the end of the body, once every chart has been added. */
  public String scripts() {
    if (options.isEmpty()) {
      return "";
    }
    return """
        <style>%s</style>
        <noscript><p>The charts need JavaScript.</p></noscript>
        <script type="application/json" id="chart-options">[%s]</script>
        <script>%s</script>
        <script>%s</script>
        """
        .formatted(
            resource("charts.css"),
            String.join(",\n", options),
            resource(LIBRARY),
            resource("charts.js"));
  }

  /** Sets figures side by side. */
  public static String group(List<String> figures) {
    return figures.isEmpty()
        ? ""
        : "<div class=\"charts\">\n" + String.join("", figures) + "</div>\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  public static String resource(String name) {
    URL url = Objects.requireNonNull(Charts.class.getResource(name), name);
    return Uncheck.get(() -> IOUtils.toString(url, UTF_8));
  }
}
