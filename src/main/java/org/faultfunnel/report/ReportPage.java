package org.faultfunnel.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.model.Loop;
import org.faultfunnel.report.chart.Charts;
import org.faultfunnel.report.chart.ReportCharts;
import org.faultfunnel.report.words.StabilityWords;
import org.faultfunnel.theory.Assessment;

/** {@code report.html}: one page that needs no other file. Its text is in {@code src/main/jte}. */
public final class ReportPage {
  private static final int MOST_BYTES = 2_000_000;
  private static final TemplateEngine TEMPLATES =
      TemplateEngine.createPrecompiled(
          null,
          ContentType.Html,
          ReportPage.class.getClassLoader(),
          "org.faultfunnel.report.templates");

  private ReportPage() {}

  /** If the page would be too large, plots are left out, the last run's first, and it says so. */
  public static String render(Results results) {
    Loop loop = results.job().loop();
    Optional<Assessment> assessment = Assessment.ifApplicable(loop);
    Optional<StabilityWords> stability = StabilityWords.of(loop);
    Function<ReportCharts, String> pageWith =
        charts ->
            fill(
                "report.jte",
                Map.of(
                    "results",
                    results,
                    "assessment",
                    assessment,
                    "stability",
                    stability,
                    "charts",
                    charts));
    for (int plottedRuns = results.findings().annotatedRuns().size();
        plottedRuns >= 0;
        plottedRuns--) {
      String page = pageWith.apply(ReportCharts.of(results, plottedRuns));
      if (page.getBytes(UTF_8).length < MOST_BYTES) {
        return page;
      }
    }
    return pageWith.apply(ReportCharts.NONE);
  }

  static String fill(String template, Map<String, Object> parameters) {
    StringOutput page = new StringOutput();
    TEMPLATES.render(template, parameters, page);
    return page.toString();
  }

  public static String styleSheet() {
    return Charts.resource("/org/faultfunnel/report/report.css");
  }

  public static String script() {
    return Charts.resource("/org/faultfunnel/report/commands.js");
  }
}
