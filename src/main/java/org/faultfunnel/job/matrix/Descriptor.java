package org.faultfunnel.job.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.expression.Operator;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.yaml.YamlValue;
import org.faultfunnel.model.ExpressionMatrix;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** The E of E ẋ = A x + B δ, which turns A and B into those of ẋ = A x + B δ. */
public final class Descriptor {
  /** Beyond it, fewer than six digits of the solution are sound. */
  private static final double WORST_CONDITION = 1e10;

  /** A sum that is this small relative to its terms is only their round-off, and counts as 0. */
  private static final double CANCELLED = 8 * Math.ulp(1.0);

  private final double[][] inverse;
  private final YamlValue place;

  public Descriptor(ExpressionMatrix matrix, YamlValue place) {
    this.place = place;
    if (!matrix.entries().allMatch(entry -> entry.names().isEmpty())) {
      throw place.refuse(
          "E may hold only numbers. Put its parameters into A and B, or into 'factors'.");
    }
    double[][] e = matrix.numbers();
    DecompositionSolver solver =
        new LUDecomposition(MatrixUtils.createRealMatrix(e), Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      throw singular(place);
    }
    inverse = solver.getInverse().getData();
    // The diagonal of |E⁻¹| |E| grows near a singular matrix, and no choice of units changes it.
    for (int i = 0; i < e.length; i++) {
      double condition = 0;
      for (int k = 0; k < e.length; k++) {
        condition += Math.abs(inverse[i][k] * e[k][i]);
      }
      if (Double.isNaN(condition) || condition > WORST_CONDITION) {
        throw singular(place);
      }
    }
  }

  /** E⁻¹ times the matrix. */
  public ExpressionMatrix solve(ExpressionMatrix matrix) {
    int columns = matrix.rows().get(0).size();
    List<List<Expression>> rows = new ArrayList<>();
    for (double[] weights : inverse) {
      rows.add(IntStream.range(0, columns).mapToObj(j -> entry(weights, matrix, j)).toList());
    }
    return new ExpressionMatrix(rows);
  }

  private Expression entry(double[] weights, ExpressionMatrix matrix, int column) {
    double sum = 0;
    double size = 0;
    List<Expression> terms = new ArrayList<>();
    for (int k = 0; k < weights.length; k++) {
      Expression entry = matrix.rows().get(k).get(column);
      if (entry.names().isEmpty()) {
        double term = weights[k] * entry.evaluate(name -> Double.NaN);
        sum += term;
        size += Math.abs(term);
      } else if (weights[k] != 0) {
        Expression weight = Expression.of(weights[k]);
        terms.add(weights[k] == 1 ? entry : Expression.call(Operator.MULTIPLY, weight, entry));
      }
    }
    if (!Double.isFinite(size)) {
      throw singular(place);
    }
    if (Math.abs(sum) > CANCELLED * size) {
      terms.add(Expression.of(sum));
    }
    return terms.stream()
        .reduce((a, b) -> Expression.call(Operator.ADD, a, b))
        .orElse(Expression.of(0));
  }

  private static BadInputException singular(YamlValue place) {
    return place.refuse(
        "E is singular, or nearly so: the model has algebraic states. Remove them first, as"
            + " ss(sys, 'explicit') does.");
  }
}
