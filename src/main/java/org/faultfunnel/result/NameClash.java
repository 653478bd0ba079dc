package org.faultfunnel.result;

import java.util.Optional;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Plant;

/**
 * A name that means a result column, and that the plant uses too. Columns ignore letter case, so
 * this does as well.
 *
 * @param kind "state", "input" or "output"
 * @param signal as the plant spells it
 */
public record NameClash(String column, String kind, String signal) {
  /** Among the names of an expression of result columns. */
  public static Optional<NameClash> find(Expression expression, Plant plant) {
    return expression.names().stream().flatMap(column -> clashes(column, plant)).findFirst();
  }

  /** What the column holds, in words. */
  public String columnMeaning() {
    return column.equals(ResultColumns.ALPHA)
        ? "the theorem's α (the least eigenvalue of ΓLK + (ΓLK)ᵀ)"
        : "the result column " + column;
  }

  /** How to name each of the two without doubt. */
  public String remedies() {
    String ofSignal =
        switch (kind) {
          case "state" ->
              "For the state's value at the end of the run, write %s. For its peak, add a monitor, and write max_<monitor> or min_<monitor>."
                  .formatted(ResultColumns.finalState(signal));
          case "input" ->
              "For the input's peak, write %s or %s."
                  .formatted(ResultColumns.inputPeak(signal), ResultColumns.commandPeak(signal));
          default -> "For the output's tracking error, write margin_0.";
        };
    return column.equals(ResultColumns.ALPHA)
        ? ofSignal + " For the theorem's α, write " + ResultColumns.THEOREM_ALPHA + "."
        : ofSignal + " For the column, rename the " + kind + ".";
  }

  private static Stream<NameClash> clashes(String column, Plant plant) {
    return Stream.of(
            plant.states().stream().map(name -> new NameClash(column, "state", name)),
            plant.inputs().stream().map(name -> new NameClash(column, "input", name)),
            plant.outputs().stream().map(name -> new NameClash(column, "output", name)))
        .flatMap(candidates -> candidates)
        .filter(candidate -> column.equalsIgnoreCase(candidate.signal));
  }
}
