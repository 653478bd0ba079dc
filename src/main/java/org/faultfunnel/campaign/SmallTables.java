package org.faultfunnel.campaign;

import static org.faultfunnel.store.parquet.TableColumn.integer;
import static org.faultfunnel.store.parquet.TableColumn.number;
import static org.faultfunnel.store.parquet.TableColumn.optionalInteger;
import static org.faultfunnel.store.parquet.TableColumn.text;
import static org.faultfunnel.store.parquet.TableColumn.texts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.cause.CutSets.CutSet;
import org.faultfunnel.analysis.summary.MetricTally;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.OutcomeRow;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.Severity;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.parquet.TableColumn;

/** The tables other than the runs: outcomes, summary, requirements, cut sets and causes. */
final class SmallTables {
  private SmallTables() {}

  static void write(Summary summary, Findings findings, FolderWriter writer) throws IOException {
    writer.writeTable(ResultsFolder.OUTCOMES, outcomeColumns(), summary.outcomes());
    writer.writeTable(ResultsFolder.SUMMARY, metricColumns(), summary.metrics());
    writer.writeTable(
        ResultsFolder.REQUIREMENTS, verdictColumns(summary.runs()), findings.verdicts());
    writer.writeTable(ResultsFolder.CUT_SETS, cutSetColumns(), findings.cutSets().sets());
    writer.writeTable(
        ResultsFolder.CAUSES,
        causeColumns(),
        findings.causes().entrySet().stream()
            .flatMap(
                entry ->
                    entry.getValue().sets().stream().map(set -> Map.entry(entry.getKey(), set)))
            .toList());
  }

  private static List<TableColumn<OutcomeRow>> outcomeColumns() {
    return List.of(
        text("outcome", row -> row.outcome().key()),
        integer("runs", OutcomeRow::runs),
        number("probability", OutcomeRow::probability),
        number("lower", OutcomeRow::lower),
        number("upper", OutcomeRow::upper),
        integer("guaranteed_runs", OutcomeRow::guaranteed),
        integer("not_guaranteed_runs", OutcomeRow::notGuaranteed));
  }

  private static List<TableColumn<MetricRow>> metricColumns() {
    List<TableColumn<MetricRow>> columns = new ArrayList<>();
    columns.add(text("metric", MetricRow::metric));
    columns.add(text("population", row -> row.population().key()));
    columns.add(integer("count", MetricRow::count));
    columns.add(number("mean", MetricRow::mean));
    columns.add(number("min", MetricRow::min));
    columns.add(number("max", MetricRow::max));
    for (double share : MetricTally.SHARES) {
      int index = MetricTally.SHARES.indexOf(share);
      columns.add(number(quantileName(share), row -> row.quantiles().get(index)));
    }
    columns.add(optionalInteger("worst_run", MetricRow::worstRun));
    return columns;
  }

  /** The share's decimals, at least two: q001, q50. */
  private static String quantileName(double share) {
    String decimals = Double.toString(share).substring("0.".length());
    return "q" + (decimals.length() < 2 ? decimals + "0" : decimals);
  }

  private static List<TableColumn<Verdict>> verdictColumns(long runs) {
    return List.of(
        text("name", row -> row.requirement().name()),
        text("verdict", row -> row.kind().name()),
        number("estimate", row -> row.stated().value()),
        number("lower", row -> row.stated().lower()),
        number("upper", row -> row.stated().upper()),
        number("limit", row -> row.requirement().limit()),
        number("confidence", row -> row.requirement().confidence()),
        integer("runs", row -> runs),
        integer("failed", Verdict::failed),
        integer("undecided", Verdict::undecided),
        number("runs_to_settle", Verdict::runsToSettle),
        number("tolerance_bound", Verdict::toleranceBound),
        text("severity", SmallTables::severity),
        number(
            "exposure",
            row -> severity(row).isEmpty() ? Double.NaN : row.requirement().exposure()));
  }

  private static String severity(Verdict verdict) {
    Severity severity = verdict.requirement().severity();
    return severity == null ? "" : severity.key();
  }

  private static List<TableColumn<Map.Entry<String, CutSet>>> causeColumns() {
    List<TableColumn<Map.Entry<String, CutSet>>> columns = new ArrayList<>();
    columns.add(text("requirement", Map.Entry::getKey));
    cutSetColumns().forEach(column -> columns.add(column.within(Map.Entry::getValue)));
    return columns;
  }

  private static List<TableColumn<CutSet>> cutSetColumns() {
    return List.of(
        texts("faults", CutSet::faults),
        integer("order", row -> row.faults().size()),
        number("probability", row -> row.probability().value()),
        number("probability_lower", row -> row.probability().lower()),
        number("probability_upper", row -> row.probability().upper()),
        number("conditional", row -> row.conditional().value()),
        number("lower", row -> row.conditional().lower()),
        number("upper", row -> row.conditional().upper()),
        integer("example_run", CutSet::exampleRun));
  }
}
