package org.faultfunnel.report;

import static org.faultfunnel.report.words.Table.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.campaign.study.CaseComparison;
import org.faultfunnel.campaign.study.CaseResult;
import org.faultfunnel.campaign.study.Discordance;
import org.faultfunnel.campaign.study.StudyResults;
import org.faultfunnel.model.job.Study;
import org.faultfunnel.report.chart.Charts;
import org.faultfunnel.report.words.Headline;
import org.faultfunnel.report.words.StatusColour;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.statistics.Estimate;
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

  public static Headline headline(StudyResults results) {
    if (results.verdict().isEmptyPass()) {
      return Headline.of(results.verdict(), "No case states a requirement.");
    }
    String counts =
        results.cases().stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.verdict().headline(), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(entry -> entry.getKey() + " " + entry.getValue())
            .collect(Collectors.joining("; "));
    return Headline.of(
        results.verdict(),
        "This is the verdict of the worst case. Cases by verdict: " + counts + ".");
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
            "Only the baseline fails");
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
                  pairs == null
                      ? Table.nothing()
                      : parting(pairs.onlyCaseFails(), pairs.exampleOfCase()),
                  pairs == null
                      ? Table.nothing()
                      : parting(pairs.onlyBaselineFails(), pairs.exampleOfBaseline()));
            });
    return table;
  }

  public static String inWords(CaseComparison comparison) {
    boolean isOneCondition =
        Stream.of(comparison.other(), comparison.baseline())
                .map(
                    each -> each.find(comparison.requirement()).orElseThrow().requirement().holds())
                .distinct()
                .count()
            == 1;
    return finding(comparison)
        + (isOneCondition
            ? ""
            : " CAUTION: the two jobs give this requirement different conditions.");
  }

  private static String finding(CaseComparison comparison) {
    String baseline = Table.shortened(comparison.baseline().definition().design(), 60);
    Estimate difference = comparison.difference();
    if (comparison.pairs() == null) {
      return "Stratified runs cannot be paired, so no difference from %s is claimed."
          .formatted(baseline);
    }
    if (difference.lower() <= 0 && difference.upper() >= 0) {
      return "These runs show no difference from %s.".formatted(baseline);
    }
    return "Fails %s often than %s, by about %s in 1,000 runs."
        .formatted(
            difference.lower() > 0 ? "more" : "less",
            baseline,
            Figures.precise(Figures.rounded(1000 * Math.abs(difference.value()), 2)));
  }

  /**
   * The commands that replay one run of both designs, for the first comparison in which they part.
   */
  public static Optional<String> replay(StudyResults results, String requirement) {
    return results.comparisons().stream()
        .filter(each -> each.requirement().equals(requirement))
        .flatMap(
            each ->
                Optional.ofNullable(each.pairs())
                    .flatMap(pairs -> pairs.exampleOfCase().or(pairs::exampleOfBaseline))
                    .map(
                        run ->
                            ReportPage.replayCommand(each.other().location(), run)
                                + "\n"
                                + ReportPage.replayCommand(each.baseline().location(), run))
                    .stream())
        .findFirst();
  }

  /** Such as "computer.delay 0.05", for each swept value. */
  static List<String> point(Study study, Study.Case definition) {
    return IntStream.range(0, study.swept().size())
        .mapToObj(i -> study.swept().get(i) + " " + definition.point().get(i))
        .toList();
  }

  private static Table.Cell label(Study study, CaseResult result) {
    return text(Table.shortened(result.definition().design(), 60))
        .noting(Table.shortened(String.join(", ", point(study, result.definition())), 120));
  }

  private static Table.Cell verdict(CaseResult.Judged judged) {
    return Table.verdict(judged.kind())
        .noting(
            Figures.probability(judged.failure().value())
                + "\n"
                + Table.interval(judged.failure()));
  }

  private static Table.Cell parting(long runs, Optional<Long> example) {
    return Table.count(runs).noting(example.map(run -> "as in run " + run).orElse(""));
  }
}
