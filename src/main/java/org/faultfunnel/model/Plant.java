package org.faultfunnel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.LookupTable;
import org.faultfunnel.expression.Operator;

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
  public sealed interface Form extends Serializable {
    /**
     * Applies the function for this form, so that a new form does not compile until all know it.
     */
    <T> T match(Function<Matrices, T> matrices, Function<Formulas, T> formulas);
  }

  /** ẋ = A x + B δ, y = C x. */
  public record Matrices(ExpressionMatrix a, ExpressionMatrix b, ExpressionMatrix c)
      implements Form {
    @Override
    public <T> T match(Function<Matrices, T> matrices, Function<Formulas, T> formulas) {
      return matrices.apply(this);
    }
  }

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

    @Override
    public <T> T match(Function<Matrices, T> matrices, Function<Formulas, T> formulas) {
      return formulas.apply(this);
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

  /** Whether it has {@link #a}, {@link #b} and {@link #c}, in deviations from a trim. */
  public boolean isLinear() {
    return form.match(matrices -> true, formulas -> false);
  }

  public ExpressionMatrix a() {
    return matrices().a();
  }

  public ExpressionMatrix b() {
    return matrices().b();
  }

  public ExpressionMatrix c() {
    return matrices().c();
  }

  private Matrices matrices() {
    return form.match(
        Function.identity(),
        formulas -> {
          throw new IllegalStateException("A model of formulas has no matrices");
        });
  }

  /** The definitions and the dynamics, if it has them. */
  public Stream<Expression> formulas() {
    return Stream.concat(
        definitions().stream().map(Definition::expression),
        form.match(matrices -> Stream.empty(), formulas -> formulas.dynamics().stream()));
  }

  public List<Definition> definitions() {
    return form.match(matrices -> List.of(), Formulas::definitions);
  }

  /**
   * What its formulas may name at t = 0 in calm air: the states, inputs, definitions and {@code
   * constants}.
   */
  public ToDoubleFunction<String> atStart(
      ToDoubleFunction<String> constants,
      List<Expression> initialState,
      Trim trim,
      List<String> turbulence) {
    Map<String, Double> values = new HashMap<>(Map.of(Expression.TIME, 0.0));
    ToDoubleFunction<String> value =
        name -> values.containsKey(name) ? values.get(name) : constants.applyAsDouble(name);
    turbulence.forEach(name -> values.put(name, 0.0));
    for (int i = 0; i < states.size(); i++) {
      values.put(states.get(i), initialState.get(i).evaluate(constants));
    }
    for (int i = 0; i < inputs.size(); i++) {
      values.put(inputs.get(i), trim.input(i).evaluate(constants));
    }
    definitions().forEach(each -> values.put(each.name(), each.expression().evaluate(value)));
    return value;
  }

  /** Of the states and the definitions. */
  public Expression output(int index) {
    return form.match(
        matrices -> combination(matrices.c().rows().get(index)),
        formulas -> formulas.outputs().get(index));
  }

  private Expression combination(List<Expression> row) {
    return IntStream.range(0, row.size())
        .filter(i -> !row.get(i).equals(Expression.of(0)))
        .mapToObj(i -> term(row.get(i), new Expression.Name(states.get(i))))
        .reduce((sum, next) -> Expression.call(Operator.ADD, sum, next))
        .orElse(Expression.of(0));
  }

  private static Expression term(Expression factor, Expression state) {
    return factor.equals(Expression.of(1))
        ? state
        : Expression.call(Operator.MULTIPLY, factor, state);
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
