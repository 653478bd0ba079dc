package org.faultfunnel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.LookupTable;

/**
 * The aircraft. Its expressions may depend on the job's parameters.
 *
 * @param inputTrim each input's absolute value at trim, an expression of parameters
 * @param tables all that the job's expressions may use
 * @param roundOff what the user wrote where the matrices now differ, because of round-off
 */
public record Plant(
    String name,
    String source,
    List<String> states,
    List<String> inputs,
    List<String> outputs,
    Form form,
    List<Expression> inputTrim,
    List<LookupTable> tables,
    List<PlantEntry> roundOff)
    implements Serializable {
  /** How its equations are given. */
  public sealed interface Form extends Serializable {}

  /** ẋ = A x + B δ, y = C x. */
  public record Matrices(ExpressionMatrix a, ExpressionMatrix b, ExpressionMatrix c)
      implements Form {}

  /**
   * ẋ = f(t, x, δ), y = h(x).
   *
   * @param definitions each may use time, parameters, turbulence, states, delivered inputs and
   *     those before it
   * @param dynamics one for each state
   */
  public record Formulas(
      List<Definition> definitions, List<Expression> dynamics, List<Expression> outputs)
      implements Form {
    public Formulas {
      definitions = List.copyOf(definitions);
      dynamics = List.copyOf(dynamics);
      outputs = List.copyOf(outputs);
    }
  }

  public Plant {
    states = List.copyOf(states);
    inputs = List.copyOf(inputs);
    outputs = List.copyOf(outputs);
    inputTrim = List.copyOf(inputTrim);
    tables = List.copyOf(tables);
    roundOff = List.copyOf(roundOff);
  }

  public boolean hasMatrices() {
    return form instanceof Matrices;
  }

  /** Like {@link #b} and {@link #c}, for a plant that {@link #hasMatrices has matrices}. */
  public ExpressionMatrix a() {
    return ((Matrices) form).a();
  }

  public ExpressionMatrix b() {
    return ((Matrices) form).b();
  }

  public ExpressionMatrix c() {
    return ((Matrices) form).c();
  }

  /** The definitions and the dynamics, if it has them. */
  public Stream<Expression> formulas() {
    return form instanceof Formulas formulas
        ? Stream.concat(
            formulas.definitions().stream().map(Definition::expression),
            formulas.dynamics().stream())
        : Stream.empty();
  }

  /** None for a plant of matrices. */
  public List<Definition> definitions() {
    return form instanceof Formulas formulas ? formulas.definitions() : List.of();
  }

  public boolean hasTrim(int input) {
    return !inputTrim.get(input).equals(Expression.of(0));
  }

  public ExpressionMatrix matrix(PlantEntry.Matrix which) {
    return switch (which) {
      case A -> a();
      case B -> b();
      case C -> c();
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
    return roundOff.isEmpty() ? this : replacing(roundOff, PlantEntry::value, List.of());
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
        new Matrices(
            replaced.apply(PlantEntry.Matrix.A),
            replaced.apply(PlantEntry.Matrix.B),
            replaced.apply(PlantEntry.Matrix.C)),
        inputTrim,
        tables,
        removed);
  }
}
