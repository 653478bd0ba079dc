package org.faultfunnel.store;

import static org.faultfunnel.store.parquet.TableColumn.integer;
import static org.faultfunnel.store.parquet.TableColumn.number;
import static org.faultfunnel.store.parquet.TableColumn.optionalInteger;
import static org.faultfunnel.store.parquet.TableColumn.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.analysis.summary.MetricTally;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.OutcomeRow;
import org.faultfunnel.store.parquet.TableColumn;

/** The columns of {@code outcomes/} and {@code summary/}. */
public final class SummaryColumns {
  private SummaryColumns() {}

  public static void write(Summary summary, FolderWriter writer) throws IOException {
    writer.writeTable(ResultsFolder.OUTCOMES, outcomeColumns(), summary.outcomes());
    writer.writeTable(ResultsFolder.SUMMARY, metricColumns(), summary.metrics());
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
}
