package org.faultfunnel.campaign.results;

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
import org.faultfunnel.analysis.cause.SingleFault;
import org.faultfunnel.analysis.evidence.Conditional;
import org.faultfunnel.analysis.summary.MetricTally;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.OutcomeRow;
import org.faultfunnel.analysis.verdict.Caveat;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.model.job.Severity;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.store.FolderWriter;
import org.faultfunnel.store.ResultsFolder;
import org.faultfunnel.store.parquet.TableColumn;

/** The tables other than the runs: outcomes, summary, requirements, causes and single faults. */
final class SmallTables {
  private record SingleFaultRow(
      String fault, String requirement, Conditional tried, Estimate probability) {}

  private SmallTables() {}

  static void write(Summary summary, Findings findings, FolderWriter writer) throws IOException {
    writer.writeTable(ResultsFolder.OUTCOMES, outcomeColumns(), summary.outcomes());
    writer.writeTable(ResultsFolder.SUMMARY, metricColumns(), summary.metrics());
    writer.writeTable(
        ResultsFolder.REQUIREMENTS, verdictColumns(summary.runs()), findings.verdicts());
    writer.writeTable(
        ResultsFolder.CUT_SETS, cutSetColumns(), findings.conclusions().cutSets().sets());
    writer.writeTable(
        ResultsFolder.CAUSES,
        causeColumns(),
        findings.conclusions().causes().entrySet().stream()
            .flatMap(
                entry ->
                    entry.getValue().sets().stream().map(set -> Map.entry(entry.getKey(), set)))
            .toList());
    writer.writeTable(ResultsFolder.SINGLE_FAULTS, singleFaultColumns(), singleFaultRows(findings));
  }

  private static List<SingleFaultRow> singleFaultRows(Findings findings) {
    List<SingleFaultRow> rows = new ArrayList<>();
    for (SingleFault fault : findings.conclusions().singleFaults()) {
      for (int i = 0; i < findings.verdicts().size(); i++) {
        Conditional tried = fault.requirements().get(i);
        rows.add(
            new SingleFaultRow(
                fault.event(),
                findings.verdicts().get(i).requirement().name(),
                tried,
                tried.probability()));
      }
    }
    return rows;
  }

  private static List<TableColumn<SingleFaultRow>> singleFaultColumns() {
    List<TableColumn<SingleFaultRow>> columns = new ArrayList<>();
    columns.add(text("fault", SingleFaultRow::fault));
    columns.add(text("requirement", SingleFaultRow::requirement));
    conditionalColumns().forEach(column -> columns.add(column.within(SingleFaultRow::probability)));
    evidenceColumns().forEach(column -> columns.add(column.within(SingleFaultRow::tried)));
    return columns;
  }

  private static List<TableColumn<Estimate>> conditionalColumns() {
    return List.of(
        number("conditional", Estimate::value),
        number("lower", Estimate::lower),
        number("upper", Estimate::upper));
  }

  private static List<TableColumn<Conditional>> evidenceColumns() {
    return List.of(
        integer("tries", row -> row.drawn().runs()),
        integer("failed", row -> row.drawn().failed()),
        integer("undecided", row -> row.drawn().undecided()),
        integer("stored_runs", row -> row.stored().runs()),
        integer("stored_failed", row -> row.stored().failed()),
        integer("sought_runs", row -> row.sought().runs()),
        integer("sought_failed", row -> row.sought().failed()));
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
            "exposure", row -> severity(row).isEmpty() ? Double.NaN : row.requirement().exposure()),
        number("encounters", row -> severity(row).isEmpty() ? Double.NaN : row.encounters()),
        number("run_estimate", Verdict::inRun),
        texts("caveats", row -> row.caveats().stream().map(Caveat::text).toList()));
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
    List<TableColumn<CutSet>> columns = new ArrayList<>();
    columns.add(texts("faults", CutSet::faults));
    columns.add(integer("order", row -> row.faults().size()));
    columns.add(number("probability", row -> row.probability().value()));
    columns.add(number("probability_lower", row -> row.probability().lower()));
    columns.add(number("probability_upper", row -> row.probability().upper()));
    conditionalColumns().forEach(column -> columns.add(column.within(CutSet::conditional)));
    columns.add(optionalInteger("example_run", CutSet::exampleRun));
    evidenceColumns().forEach(column -> columns.add(column.within(CutSet::evidence)));
    return columns;
  }
}
