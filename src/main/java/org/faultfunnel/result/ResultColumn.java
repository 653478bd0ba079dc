package org.faultfunnel.result;

import java.io.Serializable;

/** One column of a run's results: the member of its family with this index. */
public record ResultColumn(ColumnFamily family, int index, String name) implements Serializable {
  public ColumnFamily.Type type() {
    return family.source.type();
  }

  /** In words, with the unit. */
  public String meaning() {
    return family.meaning;
  }

  public ColumnFamily.Trend trend() {
    return family.traits.trend();
  }

  /** Whether its cell comes from the theorem's assessment, and not from the simulation. */
  public boolean isAssessed() {
    return family.source.assessed();
  }

  public Object cell(AssessedRun run) {
    return family.source.cell().apply(run, index);
  }

  /** Of any column but a text. A flag is 1 or 0. */
  public double number(AssessedRun run) {
    Object cell = cell(run);
    return cell instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) cell).doubleValue();
  }

  /** Of two values of a summarised column, the worse has the greater badness. */
  public double badness(double value) {
    ColumnFamily.Worse worse = family.traits.worse();
    return worse == ColumnFamily.Worse.LOWER
        ? -value
        : worse == ColumnFamily.Worse.HIGHER ? value : Math.abs(value);
  }
}
