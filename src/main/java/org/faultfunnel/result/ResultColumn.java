package org.faultfunnel.result;

import java.io.Serializable;
import java.util.function.Function;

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

  /** Whether each simulator gives its value, which a {@link RunResult} then holds. */
  boolean isSimulated() {
    return family.source.derivation() == null;
  }

  public Object cell(AssessedRun run) {
    Function<AssessedRun, Object> derivation = family.source.derivation();
    if (derivation != null) {
      return derivation.apply(run);
    }
    double value = run.result().value(this);
    return switch (type()) {
      case NUMBER -> Double.valueOf(value);
      case INTEGER -> Long.valueOf((long) value);
      case FLAG -> Boolean.valueOf(value == 1);
      case TEXT -> throw new IllegalStateException("No text is simulated");
    };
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
