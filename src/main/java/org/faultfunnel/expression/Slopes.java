package org.faultfunnel.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A Jacobian at one point, which may lie on a corner of sat, min, max, abs or a table. {@link
 * Derivatives} break each tie there by itself, and may so combine branches that no motion takes:
 * sat(x, 0) gets the slope 1. Here the branches are those of a point just beside it.
 *
 * @param matrix a row for each value; at a corner, each column is that of one of its two sides
 * @param corners the indices of the variables whose two sides differ
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Slopes(double[][] matrix, List<Integer> corners) {
  /** Of 1 + |x|: how far the variable of a column moves. A trim is found more closely than that. */
  private static final double ASIDE = 1e-9;

  /** The other variables move by about this share of it, so that no tie is left. */
  private static final double OTHERS = 1e-3;

  private static final double ROUNDING = 1e-6;

  /** {@code moving} has these variables, and all others that are no constants of the motion. */
  public static Slopes of(
      List<Node> values, List<Node> variables, List<Node> moving, ToDoubleFunction<Node> point) {
    List<List<Node>> jacobian = Derivatives.jacobian(values, variables);
    double[][] matrix = new double[values.size()][variables.size()];
    List<Integer> corners = new ArrayList<>();
    for (int j = 0; j < variables.size(); j++) {
      int index = j;
      List<Node> column = jacobian.stream().map(row -> row.get(index)).toList();
      double[] slopes = new Evaluation(column).at(point);
      if (Graph.reach(column, node -> false).stream().anyMatch(Slopes::branches)) {
        double[] above = side(column, point, beside(point, moving, variables.get(j), 1), slopes);
        double[] below = side(column, point, beside(point, moving, variables.get(j), -1), slopes);
        if (!agree(above, below)) {
          corners.add(j);
        }
        slopes = agree(slopes, above) || agree(slopes, below) ? slopes : above;
      }
      for (int i = 0; i < slopes.length; i++) {
        matrix[i][j] = slopes[i];
      }
    }
    return new Slopes(matrix, corners);
  }

  private static boolean branches(Node node) {
    return node.operation() == Operation.SELECT || node.operation() == Operation.SEGMENT;
  }

  private static ToDoubleFunction<Node> beside(
      ToDoubleFunction<Node> point, List<Node> moving, Node leading, int sign) {
    Map<Node, Double> shares = new HashMap<>();
    // Unequal, so that a difference of two moves too.
    moving.forEach(each -> shares.put(each, OTHERS * Math.sqrt(shares.size() + 2.0)));
    shares.put(leading, 1.0);
    return variable -> {
      double value = point.applyAsDouble(variable);
      return value + sign * ASIDE * shares.getOrDefault(variable, 0.0) * (1 + Math.abs(value));
    };
  }

  /** At the point, on the branches of its neighbour. Where that is 0·∞, the plain slope stays. */
  private static double[] side(
      List<Node> column,
      ToDoubleFunction<Node> point,
      ToDoubleFunction<Node> neighbour,
      double[] plain) {
    List<Node> nodes = Graph.reach(column, node -> false);
    double[] beside = new Evaluation(nodes).at(neighbour);
    Map<Node, Double> there = new HashMap<>();
    IntStream.range(0, beside.length).forEach(i -> there.put(nodes.get(i), beside[i]));
    Map<Node, Double> here = new HashMap<>();
    for (Node node : nodes) {
      double[] operands = new double[node.operands().size()];
      Arrays.setAll(
          operands,
          i ->
              Objects.requireNonNull(
                  (branches(node) && i < 2 ? there : here).get(node.operand(i))));
      here.put(
          node,
          switch (node.operation()) {
            case CONSTANT -> node.value();
            case VARIABLE -> point.applyAsDouble(node);
            default -> Evaluation.apply(node.operation(), operands, node.graph());
          });
    }
    double[] slopes =
        column.stream().mapToDouble(node -> Objects.requireNonNull(here.get(node))).toArray();
    Arrays.setAll(slopes, i -> Double.isFinite(slopes[i]) ? slopes[i] : plain[i]);
    return slopes;
  }

  private static boolean agree(double[] one, double[] other) {
    return IntStream.range(0, one.length)
        .noneMatch(
            i -> Math.abs(one[i] - other[i]) > 1e-13 + ROUNDING * Math.abs(one[i] + other[i]));
  }
}
