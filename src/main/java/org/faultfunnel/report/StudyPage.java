package org.faultfunnel.report;

import static org.faultfunnel.report.words.Table.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.campaign.study.CaseComparison;
import org.faultfunnel.campaign.study.CaseResult;
import org.faultfunnel.campaign.study.Discordance;
import org.faultfunnel.campaign.study.StudyResults;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.report.chart.Charts;
import org.faultfunnel.report.words.Replays;
import org.faultfunnel.report.words.StatusColour;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.StudyFolder;
import org.faultfunnel.text.Figures;

/** A study's {@code report.html}. Its text is in {@code src/main/jte/study.jte}. */
public final class StudyPage {
  /** Of the matrix: more would not fit on a printed page. */
  private static final int MOST_COLUMNS = 4;

  /** Beyond these, the page leaves requirements to the tables, and so stays under 2 MB. */
  public static final int MOST_REQUIREMENTS = 12;

  private StudyPage() {}

  public static String render(StudyResults results) {
    Charts charts = new Charts();
    String sweeps = SweepCharts.html(charts, results);
    return ReportPage.fill(
        "study.jte", Map.of("results", results, "sweeps", sweeps, "scripts", charts.scripts()));
  }

  /** The matrix of verdicts, in as many tables as its width needs. */
  public static List<Table> verdicts(StudyResults results) {
    List<String> names = shownRequirements(results);
    List<Table> tables = new ArrayList<>();
    for (int from = 0; from < Math.max(1, names.size()); from += MOST_COLUMNS) {
      List<String> own = names.subList(from, Math.min(names.size(), from + MOST_COLUMNS));
      Table table = new Table("Case", "Whole case");
      own.forEach(table::addColumns);
      for (CaseResult result : results.cases()) {
        Table.Cell whole =
            Table.status(result.verdict().headline(), StatusColour.of(result.verdict()));
        table.add(
            Stream.concat(
                    Stream.of(
                        label(results.study(), result),
                        whole.noting(
                            result.verdict().caveats().isEmpty() ? "" : "see the caveats")),
                    own.stream()
                        .map(
                            name ->
                                result
                                    .find(name)
                                    .map(StudyPage::verdict)
                                    .orElse(text("not required"))))
                .toArray(Table.Cell[]::new));
      }
      tables.add(table);
    }
    return tables;
  }

  public static List<String> shownRequirements(StudyResults results) {
    return results.requirements().stream().limit(MOST_REQUIREMENTS).toList();
  }

  public static Table differences(StudyResults results, String requirement) {
    Table table =
        new Table(
            "Case",
            "Against the baseline",
            "Difference",
            "Only the case fails",
            "Only the baseline fails",
            "As in run");
    results.comparisons().stream()
        .filter(each -> each.requirement().equals(requirement))
        .forEach(
            each -> {
              Discordance pairs = each.pairs();
              Estimate difference = each.difference();
              table.add(
                  label(results.study(), each.other()),
                  text(inWords(each)),
                  Table.number(difference.value())
                      .noting(
                          pairs == null
                              ? ""
                              : Figures.interval(difference.lower(), difference.upper())),
                  pairs == null ? Table.nothing() : Table.count(pairs.onlyCaseFails()),
                  pairs == null ? Table.nothing() : Table.count(pairs.onlyBaselineFails()),
                  pairs == null ? Table.nothing() : examples(each, pairs));
            });
    return table;
  }

  public static String inWords(CaseComparison comparison) {
    return finding(comparison)
        + (comparison.isOfOneCondition()
            ? ""
            : " CAUTION: the two jobs give this requirement different conditions, funnels or monitors.");
  }

  private static String finding(CaseComparison comparison) {
    String baseline = Table.shortened(comparison.baseline().definition().design(), 60);
    Estimate difference = comparison.difference();
    if (comparison.pairs() == null) {
      return "Stratified runs cannot be paired, so no difference from %s is claimed."
          .formatted(baseline);
    }
    if (!comparison.failsLess() && !comparison.failsMore()) {
      return "These runs show no difference from %s.".formatted(baseline);
    }
    return "Fails %s often than %s, by about %s in 1,000 runs."
        .formatted(
            comparison.failsMore() ? "more" : "less",
            baseline,
            Figures.precise(Figures.rounded(1000 * Math.abs(difference.value()), 2)));
  }

  /** A run for each way in which the designs part, with its replay under both. */
  private static Table.Cell examples(CaseComparison comparison, Discordance pairs) {
    List<Long> runs =
        Stream.of(pairs.exampleOfCase(), pairs.exampleOfBaseline())
            .flatMap(Optional::stream)
            .toList();
    List<Replays.Command> commands = new ArrayList<>();
    for (long run : runs) {
      commands.add(replays(comparison.other()).run(run));
      commands.add(replays(comparison.baseline()).run(run));
    }
    return runs.isEmpty()
        ? Table.nothing()
        : Table.figure(runs.stream().map(String::valueOf).collect(Collectors.joining(", ")))
            .with(new Table.Commands(commands));
  }

  private static Replays replays(CaseResult result) {
    return Replays.of(result.location(), folder(result));
  }

  /** From the study's page. */
  private static String folder(CaseResult result) {
    return StudyFolder.RESULTS + "/" + result.definition().folder();
  }

  public static String link(CaseResult result) {
    return folder(result) + "/" + ResultsFolder.REPORT;
  }

  /** Such as "computer.delay 0.05", for each swept value. */
  static List<String> point(Study study, Study.Case definition) {
    return IntStream.range(0, study.swept().size())
        .mapToObj(i -> study.swept().get(i) + " " + definition.point().get(i))
        .toList();
  }

  private static Table.Cell label(Study study, CaseResult result) {
    return text(Table.shortened(result.definition().design(), 60))
        .noting(Table.shortened(String.join(", ", point(study, result.definition())), 120))
        .with(new Table.Link(link(result)));
  }

  private static Table.Cell verdict(CaseResult.Judged judged) {
    return Table.verdict(judged.kind())
        .noting(
            Figures.probability(judged.failure().value())
                + "\n"
                + Table.interval(judged.failure()));
  }
}
