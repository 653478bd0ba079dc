package org.faultfunnel.analysis.summary;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.model.Plant;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultColumn;

/** Counts the runs that read each lookup table beyond its breakpoints. */
public final class TableExcursions implements Scan<TableExcursions> {
  private final List<ResultColumn> flags;
  private final long[] runs;

  private TableExcursions(List<ResultColumn> flags) {
    this.flags = flags;
    runs = new long[flags.size()];
  }

  /** A folder of an earlier release lacks the columns, and so has no counts. */
  public static Supplier<TableExcursions> of(SharedPasses passes) {
    List<ResultColumn> flags = passes.runs().schema().columnsOf(ColumnFamily.BEYOND_TABLE);
    return passes.first(() -> new TableExcursions(flags));
  }

  @Override
  public Set<String> columns() {
    return flags.stream().map(ResultColumn::name).collect(Collectors.toSet());
  }

  @Override
  public void add(Rows rows) {
    for (int table = 0; table < runs.length; table++) {
      runs[table] +=
          Arrays.stream(rows.numbers(flags.get(table).name()), 0, rows.size())
              .filter(flag -> flag == 1)
              .count();
    }
  }

  @Override
  public TableExcursions merge(TableExcursions other) {
    Arrays.setAll(runs, table -> runs[table] + other.runs[table]);
    return this;
  }

  /** By the table's name, for those that some run left. */
  public Map<String, Long> runsByTable(Plant plant) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (int table = 0; table < runs.length; table++) {
      if (runs[table] > 0) {
        counts.put(plant.tables().get(flags.get(table).index()).name(), runs[table]);
      }
    }
    return counts;
  }
}
