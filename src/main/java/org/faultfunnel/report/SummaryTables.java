package org.faultfunnel.report;

import static org.faultfunnel.report.words.Table.count;
import static org.faultfunnel.report.words.Table.figure;
import static org.faultfunnel.report.words.Table.nothing;
import static org.faultfunnel.report.words.Table.number;
import static org.faultfunnel.report.words.Table.probability;
import static org.faultfunnel.report.words.Table.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.summary.MetricTally;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.Population;
import org.faultfunnel.campaign.results.Results;
import org.faultfunnel.model.Loop;
import org.faultfunnel.report.words.Labels;
import org.faultfunnel.report.words.Table;
import org.faultfunnel.report.words.Titles;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.statistics.Estimate;

/** The tables of outcomes and of the results' spread. */
public final class SummaryTables {
  /** Places in {@link MetricRow#quantiles}. */
  private static final int ONE_PERCENT = 1;

  private static final int NINETY_NINE_PERCENT = 5;

  private SummaryTables() {}

  public static Table outcomes(Results results) {
    boolean hasTheorem = results.job().loop().isSubjectOfTheorem();
    Table table = new Table("Outcome", "Runs");
    if (hasTheorem) {
      table.addColumns("Inside guarantee", "Outside guarantee");
    }
    if (results.drawn()) {
      table.addColumns("Probability", "95 % interval");
    }
    for (Summary.OutcomeRow row : results.summary().outcomes()) {
      List<Table.Cell> cells =
          new ArrayList<>(
              List.of(text(row.outcome().key()).noting(meaning(row.outcome())), count(row.runs())));
      if (hasTheorem) {
        cells.addAll(List.of(count(row.guaranteed()), count(row.notGuaranteed())));
      }
      cells.add(probability(row.probability()));
      cells.add(figure(Table.interval(new Estimate(row.probability(), row.lower(), row.upper()))));
      table.add(cells.toArray(Table.Cell[]::new));
    }
    return table;
  }

  public static String meaning(Outcome outcome) {
    return switch (outcome) {
      case HELD -> "Every error stayed in its funnel.";
      case INNER_VIOLATED -> "Only an inner error left its funnel.";
      case VIOLATED -> "The tracking error left its funnel.";
      case UNRESOLVED -> "Ended early, before any tracking violation.";
    };
  }

  public static Table spread(Results results, Population population) {
    Table table =
        new Table("Result", "Runs", "Minimum", "1 %", "Median", "99 %", "Maximum", "Worst run");
    Titles titles = new Titles(results.job());
    for (String column : columns(results.job().loop(), population)) {
      MetricRow row = results.summary().metric(column, population);
      if (row.count() > 0) {
        table.add(
            text(titles.column(column)).noting(column),
            count(row.count()),
            number(row.min()),
            number(row.quantiles().get(ONE_PERCENT)),
            number(row.quantiles().get(MetricTally.MEDIAN)),
            number(row.quantiles().get(NINETY_NINE_PERCENT)),
            number(row.max()),
            row.worstRun() == null ? nothing() : Labels.cell(results, row.worstRun()));
      }
    }
    return table;
  }

  /** The results of a campaign of one run. */
  public static Table onlyRun(Results results) {
    Population population =
        results.summary().runs(Outcome.HELD) == 1 ? Population.HELD : Population.ALL;
    Table table = new Table("Result", "Value");
    Titles titles = new Titles(results.job());
    columns(results.job().loop(), population).stream()
        .map(column -> results.summary().metric(column, population))
        .filter(row -> row.count() > 0)
        .forEach(
            row ->
                table.add(
                    text(titles.column(row.metric())).noting(row.metric()), number(row.max())));
    return table;
  }

  /** After a violation, inner margins, gains and commands only reflect the gain limit. */
  private static List<String> columns(Loop loop, Population population) {
    int funnels = loop.controller().relativeDegree();
    List<String> inputs = loop.plant().inputs();
    List<String> columns = new ArrayList<>();
    if (population == Population.HELD) {
      IntStream.range(0, funnels).forEach(funnel -> columns.add(ResultColumns.margin(funnel)));
      columns.addAll(ResultColumns.gains(loop));
      inputs.forEach(input -> columns.add(ResultColumns.commandPeak(input)));
    } else {
      columns.addAll(List.of(ResultColumns.margin(0), ResultColumns.VIOLATION_TIME));
    }
    inputs.forEach(input -> columns.add(ResultColumns.inputPeak(input)));
    columns.addAll(ResultColumns.ofServosAndMonitors(loop));
    columns.addAll(ResultSchema.of(loop).namesOf(ColumnFamily.TRIM));
    return columns;
  }
}
