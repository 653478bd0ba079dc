package org.faultfunnel.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;

/** A matrix of expressions, row by row. */
public record ExpressionMatrix(List<List<Expression>> rows) implements Serializable {
  public ExpressionMatrix {
    rows = rows.stream().map(List::copyOf).toList();
  }

  public static ExpressionMatrix of(double[][] values) {
    return new ExpressionMatrix(
        Arrays.stream(values)
            .map(row -> Arrays.stream(row).mapToObj(Expression::of).toList())
            .toList());
  }

  public double[][] evaluate(ToDoubleFunction<String> values) {
    return rows.stream()
        .map(row -> row.stream().mapToDouble(entry -> entry.evaluate(values)).toArray())
        .toArray(double[][]::new);
  }

  /** For a matrix without names. */
  public double[][] numbers() {
    return evaluate(name -> Double.NaN);
  }

  public Expression entry(int row, int column) {
    return rows.get(row).get(column);
  }

  public Stream<Expression> entries() {
    return rows.stream().flatMap(List::stream);
  }
}
