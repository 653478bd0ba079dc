package org.faultfunnel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.faultfunnel.expression.Expression;

/**
 * The linear model ẋ = A x + B δ, y = C x. Its entries may depend on the job's parameters.
 *
 * @param inputTrim each input's absolute value at trim, an expression of parameters
 * @param roundOff what the user wrote where the matrices now differ, because of round-off
 */
public record Plant(
    String name,
    String source,
    List<String> states,
    List<String> inputs,
    List<String> outputs,
    ExpressionMatrix a,
    ExpressionMatrix b,
    ExpressionMatrix c,
    List<Expression> inputTrim,
    List<PlantEntry> roundOff)
    implements Serializable {
  public Plant {
    states = List.copyOf(states);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    inputTrim = List.copyOf(inputTrim);
    roundOff = List.copyOf(roundOff);
  }

  public boolean hasTrim(int input) {
    return !inputTrim.get(input).equals(Expression.of(0));
  }

  public ExpressionMatrix matrix(PlantEntry.Matrix which) {
    return switch (which) {
      case A -> a;
      case B -> b;
      case C -> c;
    };
  }

  /** With 0 in place of these entries. */
  public Plant withoutRoundOff(List<PlantEntry> entries) {
    return replacing(entries, entry -> Expression.of(0), entries);
  }

  /** With other values in place of these entries. */
  public Plant corrected(Map<PlantEntry, Expression> values) {
    return replacing(
        List.copyOf(values.keySet()),
        entry -> Objects.requireNonNull(values.get(entry)),
        List.copyOf(values.keySet()));
  }

  /** With the round-off back in its place. */
  public Plant asWritten() {
    return replacing(roundOff, PlantEntry::value, List.of());
  }

  private Plant replacing(
      List<PlantEntry> entries, Function<PlantEntry, Expression> value, List<PlantEntry> removed) {
    Function<PlantEntry.Matrix, ExpressionMatrix> replaced =
        which -> {
          List<List<Expression>> rows =
              matrix(which).rows().stream().<List<Expression>>map(ArrayList::new).toList();
          entries.stream()
              .filter(entry -> entry.matrix() == which)
              .forEach(entry -> rows.get(entry.row()).set(entry.column(), value.apply(entry)));
          return new ExpressionMatrix(rows);
        };
    return new Plant(
        name,
        source,
        states,
        inputs,
        outputs,
        replaced.apply(PlantEntry.Matrix.A),
        replaced.apply(PlantEntry.Matrix.B),
        replaced.apply(PlantEntry.Matrix.C),
        inputTrim,
        removed);
  }
}
