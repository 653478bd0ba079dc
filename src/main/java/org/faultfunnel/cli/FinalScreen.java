package org.faultfunnel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.OutcomeRow;
import org.faultfunnel.analysis.summary.Summary.Population;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.model.Loop;
import org.faultfunnel.report.words.Bandwidth;
import org.faultfunnel.report.words.Headline;
import org.faultfunnel.report.words.Labels;
import org.faultfunnel.report.words.LoopDescription;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.text.Figures;

/** What {@code run} prints at the end. */
final class FinalScreen {
  private static final int MOST_CASES = 10;

  private FinalScreen() {}

  static String of(Results results, String folder) {
    List<String> blocks = new ArrayList<>();
    blocks.add(heading(results));
    blocks.add(loop(results));
    blocks.add(outcomes(results));
    if (results.job().loop().isSubjectOfTheorem()) {
      blocks.add(guarantee(results.summary()));
    }
    blocks.add(worstValues(results));
    if (!results.labelled().worst().isEmpty()) {
      blocks.add(cases(results));
    }
    Summary.Unfinished unfinished = results.summary().unfinished();
    if (unfinished != null) {
      String first = "The first is run " + unfinished.firstRun() + ": " + unfinished.firstReason();
      blocks.add(Figures.runs(unfinished.runs()) + " did not reach the end. " + first + "\n");
    }
    blocks.addAll(
        FindingsScreen.blocks(results.findings(), results.summary().runs(), results.labelled()));
    blocks.add(FindingsScreen.conclusion(Headline.of(results), results.verdict()));
    blocks.add(
        "Report:  %s/report.html\nResults: %s\n".formatted(folder.replaceFirst("/+$", ""), folder));
    return String.join("\n", blocks);
  }

  private static String heading(Results results) {
    String runs = Figures.runs(results.summary().runs());
    String method = results.findings().orders().isEmpty() ? "" : ", stratified and weighted";
    String seed = "seed " + results.job().sampling().seed() + method;
    String source = results.drawn() ? seed : "a scenario table";
    String time = Figures.duration(results.simulationSeconds());
    return "%s\n%s from %s, simulated in %s\n".formatted(results.job().name(), runs, source, time);
  }

  private static String loop(Results results) {
    Loop loop = results.job().loop();
    List<String> lines = new ArrayList<>(List.of(LoopDescription.parts(loop, !results.drawn())));
    if (!loop.isSubjectOfTheorem()) {
      lines.add(LoopDescription.whyNoTheorem(loop));
    }
    Optional<Bandwidth> bandwidth = Bandwidth.of(results);
    bandwidth.map(Bandwidth::sentence).ifPresent(lines::add);
    bandwidth.flatMap(Bandwidth::warning).ifPresent(lines::add);
    return String.join("\n", lines) + "\n";
  }

  private static String outcomes(Results results) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("outcome", "runs", "probability", "95 % interval"));
    for (OutcomeRow row : results.summary().outcomes()) {
      String probability = Figures.probability(row.probability());
      String interval = Figures.interval(row.lower(), row.upper());
      rows.add(List.of(row.outcome().key(), Figures.count(row.runs()), probability, interval));
    }
    return results.drawn()
        ? table(rows)
        : table(rows.stream().map(row -> row.subList(0, 2)).toList())
            + "A table is no random sample, so these counts give no probability.\n";
  }

  private static String guarantee(Summary summary) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("the theorem's guarantee", "inside", "outside"));
    for (OutcomeRow row : summary.outcomes()) {
      String label = "  " + row.outcome().key();
      rows.add(List.of(label, Figures.count(row.guaranteed()), Figures.count(row.notGuaranteed())));
    }
    return table(rows);
  }

  /** After a violation an inner margin only reflects the gain limit, so it is left out. */
  private static String worstValues(Results results) {
    Loop loop = results.job().loop();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("worst", "in held runs", "run", "in all runs", "run"));
    for (int funnel = 0; funnel < loop.controller().relativeDegree(); funnel++) {
      List<String> row = worst(results, ResultColumns.margin(funnel));
      rows.add(funnel == 0 ? row : row.subList(0, 3));
    }
    loop.plant()
        .inputs()
        .forEach(input -> rows.add(worst(results, ResultColumns.inputPeak(input))));
    ResultColumns.ofServosAndMonitors(loop).forEach(column -> rows.add(worst(results, column)));
    return table(rows);
  }

  private static List<String> worst(Results results, String metric) {
    List<String> cells = new ArrayList<>(List.of(metric));
    for (Population population : Population.values()) {
      MetricRow row = results.summary().metric(metric, population);
      Long run = row.worstRun();
      cells.add(run == null ? "none" : Figures.number(row.worst()));
      cells.add(run == null ? "" : Labels.run(results.labelled(), run));
    }
    return cells;
  }

  private static String cases(Results results) {
    boolean cut = results.summary().runs() > MOST_CASES;
    String title = cut ? "The " + MOST_CASES + " worst cases" : "The cases, the worst first";
    StringBuilder text = new StringBuilder(title + "\n");
    for (RunResult result : results.labelled().worst().stream().limit(MOST_CASES).toList()) {
      List<String> words = new ArrayList<>(List.of(result.outcome().key()));
      words.addAll(Labels.lines(result.scenario()));
      text.append("  run %s: %s\n".formatted(result.scenario().run(), String.join("; ", words)));
    }
    return text.toString();
  }

  /** The first column is set flush left, and the others flush right. */
  static String table(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      IntStream.range(0, row.size())
          .forEach(column -> widths[column] = Math.max(widths[column], row.get(column).length()));
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String padding = " ".repeat(widths[column] - row.get(column).length());
        line.append(column == 0 ? row.get(column) + padding : "   " + padding + row.get(column));
      }
      table.append(line.toString().stripTrailing()).append('\n');
    }
    return table.toString();
  }
}
