package org.faultfunnel.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Loop;

/** A loop with a value for each of its parameters. */
record LoopInstance(Loop loop, Map<String, Double> parameters, long noiseSeed) {
  /**
   * The values stand as in a scenario. Those of the parameters alone serve too, with the seed 0.
   */
  static LoopInstance of(Loop loop, double[] values) {
    Map<String, Double> parameters = new HashMap<>();
    for (int i = 0; i < loop.parameters().size(); i++) {
      parameters.put(loop.parameters().get(i).name(), values[i]);
    }
    boolean hasSeed = loop.flight().isNoisy() && values.length > parameters.size();
    return new LoopInstance(loop, parameters, hasSeed ? (long) values[parameters.size()] : 0);
  }

  Formula formula(Expression expression) {
    return Formula.of(expression, parameters);
  }

  Formula formula(Expression expression, List<String> signals) {
    return Formula.of(expression, parameters, signals);
  }

  double constant(Expression expression) {
    return formula(expression).value(0);
  }

  SimpleMatrix matrix(ExpressionMatrix matrix) {
    return new SimpleMatrix(matrix.rows().stream().map(this::constants).toArray(double[][]::new));
  }

  double[] initialState() {
    return constants(loop.initialState());
  }

  /** C A^j for j from 0 to count − 1. */
  SimpleMatrix[] outputMaps(int count) {
    SimpleMatrix a = matrix(loop.plant().a());
    SimpleMatrix[] maps = new SimpleMatrix[count];
    for (int j = 0; j < count; j++) {
      maps[j] = j == 0 ? matrix(loop.plant().c()) : maps[j - 1].mult(a);
    }
    return maps;
  }

  private double[] constants(List<Expression> expressions) {
    return expressions.stream().mapToDouble(this::constant).toArray();
  }
}
