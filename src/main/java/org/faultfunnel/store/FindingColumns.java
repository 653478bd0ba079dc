package org.faultfunnel.store;

import static org.faultfunnel.store.parquet.TableColumn.integer;
import static org.faultfunnel.store.parquet.TableColumn.number;
import static org.faultfunnel.store.parquet.TableColumn.text;
import static org.faultfunnel.store.parquet.TableColumn.texts;

import java.io.IOException;
import java.util.List;
import org.faultfunnel.analysis.cause.CutSets.CutSet;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.campaign.Findings;
import org.faultfunnel.model.Severity;
import org.faultfunnel.store.parquet.TableColumn;
import org.jspecify.annotations.Nullable;

/** The columns of {@code requirements/} and {@code cut_sets/}. */
public final class FindingColumns {
  private FindingColumns() {}

  public static void write(Findings findings, long runs, FolderWriter writer) throws IOException {
    writer.writeTable(ResultsFolder.REQUIREMENTS, verdictColumns(runs), findings.verdicts());
    writer.writeTable(ResultsFolder.CUT_SETS, cutSetColumns(), findings.cutSets().sets());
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
        text("severity", FindingColumns::severity),
        number(
            "exposure", row -> severity(row) == null ? Double.NaN : row.requirement().exposure()));
  }

  private static @Nullable String severity(Verdict verdict) {
    Severity severity = verdict.requirement().severity();
    return severity == null ? null : severity.key();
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
