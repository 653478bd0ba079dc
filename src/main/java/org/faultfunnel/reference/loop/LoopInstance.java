package org.faultfunnel.reference.loop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.formula.Formula;
import org.faultfunnel.reference.formula.Landmarks;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * A loop with a value for each of its parameters.
 *
 * @param landmarks where its formulas note theirs; null if nothing asks
 */
public record LoopInstance(
    Loop loop, Map<String, Double> parameters, long noiseSeed, @Nullable Landmarks landmarks) {
  /**
   * The values stand as in a scenario. Those of the parameters alone serve too, with the seed 0.
   */
  public static LoopInstance of(Loop loop, double[] values) {
    Map<String, Double> parameters = new HashMap<>();
    for (int i = 0; i < loop.parameters().size(); i++) {
      parameters.put(loop.parameters().get(i).name(), values[i]);
    }
    boolean hasSeed = loop.flight().isNoisy() && values.length > parameters.size();
    return new LoopInstance(loop, parameters, hasSeed ? (long) values[parameters.size()] : 0, null);
  }

  /** With the trim's unknowns as further parameters. */
  LoopInstance withTrim(double[] unknowns) {
    Map<String, Double> all = new HashMap<>(parameters);
    IntStream.range(0, unknowns.length)
        .forEach(i -> all.put(loop.trim().names().get(i), unknowns[i]));
    return new LoopInstance(loop, all, noiseSeed, landmarks);
  }

  public LoopInstance noting(Landmarks all) {
    return new LoopInstance(loop, parameters, noiseSeed, all);
  }

  public double[] trimUnknowns() {
    return loop.trim().names().stream()
        .mapToDouble(name -> Objects.requireNonNull(parameters.get(name)))
        .toArray();
  }

  public double[] trimInputs() {
    return IntStream.range(0, loop.plant().inputs().size())
        .mapToDouble(i -> constant(loop.trim().input(i)))
        .toArray();
  }

  /** What the plant's expressions read: its states, its inputs and the turbulence. */
  List<String> signals() {
    return Stream.of(loop.plant().states(), loop.plant().inputs(), loop.flight().turbulenceNames())
        .flatMap(List::stream)
        .toList();
  }

  /** The {@link #signals} at the trim, with no turbulence. */
  double[] start() {
    return MathArrays.concatenate(
        initialState(), trimInputs(), new double[loop.flight().turbulence().size()]);
  }

  Formula formula(Expression expression) {
    return formula(expression, List.of());
  }

  Formula formula(Expression expression, List<String> signals) {
    return Formula.of(expression, parameters, signals, landmarks);
  }

  public double constant(Expression expression) {
    return formula(expression).value(0);
  }

  SimpleMatrix matrix(ExpressionMatrix matrix) {
    return new SimpleMatrix(matrix.rows().stream().map(this::constants).toArray(double[][]::new));
  }

  double[] initialState() {
    return constants(loop.initialState());
  }

  private double[] constants(List<Expression> expressions) {
    return expressions.stream().mapToDouble(this::constant).toArray();
  }
}
