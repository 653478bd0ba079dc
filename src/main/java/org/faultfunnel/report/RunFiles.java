package org.faultfunnel.report;

import static org.faultfunnel.text.Figures.caption;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.report.chart.Charts;
import org.faultfunnel.report.chart.RunPlots;
import org.faultfunnel.result.RunResult;

/** The files that show one run: its history as CSV, and a page of plots. */
public final class RunFiles {
  public static final String HISTORY = "history.csv";
  public static final String PLOTS = "plots.html";

  /** Begins the remark that a stored row was not reproduced. */
  public static final String MISMATCH = "MISMATCH";

  private RunFiles() {}

  /**
   * Makes the folder if need be, and replaces only these two files in it.
   *
   * @param label names the run under each chart, such as "Run 7"
   * @param remarks plain text for the top of the page, a paragraph each
   */
  public static void write(
      Path folder, Job job, String label, AnnotatedRun annotated, List<String> remarks)
      throws IOException {
    try {
      Files.createDirectories(folder);
      try (Writer output = Files.newBufferedWriter(folder.resolve(HISTORY))) {
        HistoryCsv.write(job.loop(), annotated.history(), output);
      }
      Files.writeString(folder.resolve(PLOTS), page(job, label, annotated, remarks));
    } catch (FileSystemException e) {
      throw new IOException(
          "Cannot write to " + folder + " (" + e + "). Name another folder with --out.", e);
    }
  }

  /** The outcome, in a sentence or two. */
  public static String outcome(RunResult result) {
    String first = "The first violation is at " + caption(result.violationTime()) + " s.";
    String words =
        switch (result.outcome()) {
          case HELD -> "every error stays inside its funnel.";
          case INNER_VIOLATED ->
              "an inner error leaves its funnel, but the tracking error does not. " + first;
          case VIOLATED -> "the tracking error leaves its funnel. " + first;
          case UNRESOLVED -> "the simulation did not reach the end.";
        };
    String reason = result.reason() == null ? "" : " The run " + result.reason();
    return "Outcome " + result.outcome().key() + ": " + words + reason;
  }

  private static String page(Job job, String label, AnnotatedRun run, List<String> remarks) {
    Charts charts = new Charts();
    Map<String, String> sections = RunPlots.inFull(charts, job, label, run);
    return ReportPage.fill(
        "plots.jte",
        Map.of(
            "jobName",
            job.name(),
            "run",
            run,
            "remarks",
            remarks,
            "requirements",
            new RunRequirements(job, run.history().result()),
            "sections",
            sections,
            "scripts",
            charts.scripts()));
  }
}
