package org.faultfunnel.expression;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Evaluates nodes one by one with the JDK's functions, where nothing is in a hurry. */
public final class Evaluation {
  private final List<Node> nodes;
  private final int[][] operands;
  private final int[] roots;
  private final int mostOperands;

  public Evaluation(Collection<Node> roots) {
    nodes = Graph.reach(roots, node -> false);
    Map<Node, Integer> places = new HashMap<>();
    nodes.forEach(node -> places.put(node, places.size()));
    operands = nodes.stream().map(node -> places(node.operands(), places)).toArray(int[][]::new);
    this.roots = places(roots, places);
    mostOperands = Arrays.stream(operands).mapToInt(each -> each.length).max().orElse(0);
  }

  /** The values of the roots, in their order. */
  public double[] at(ToDoubleFunction<Node> variables) {
    double[] values = new double[nodes.size()];
    double[] arguments = new double[mostOperands];
    for (int i = 0; i < values.length; i++) {
      Node node = nodes.get(i);
      for (int j = 0; j < operands[i].length; j++) {
        arguments[j] = values[operands[i][j]];
      }
      values[i] =
          switch (node.operation()) {
            case CONSTANT -> node.value();
            case VARIABLE -> variables.applyAsDouble(node);
            default -> apply(node.operation(), arguments, node.graph());
          };
    }
    double[] results = new double[roots.length];
    Arrays.setAll(results, i -> values[roots[i]]);
    return results;
  }

  static double apply(Operation operation, double[] x, Graph graph) {
    return switch (operation) {
      case CONSTANT, VARIABLE -> throw new IllegalArgumentException(operation + " has no operands");
      case ADD -> x[0] + x[1];
      case SUBTRACT -> x[0] - x[1];
      case MULTIPLY -> x[0] * x[1];
      case DIVIDE -> x[0] / x[1];
      case NEGATE -> -x[0];
      case ABS -> Math.abs(x[0]);
      case SQRT -> Math.sqrt(x[0]);
      case FUSED -> Math.fma(x[0], x[1], x[2]);
      case SELECT -> x[0] < x[1] ? x[2] : x[3];
      case FROM_EXPONENT -> Double.longBitsToDouble(Double.doubleToRawLongBits(x[0]) << 52);
      case TO_EXPONENT -> 0x1p52 + (double) (Double.doubleToRawLongBits(x[0]) >>> 52);
      case EXP -> StrictMath.exp(x[0]);
      case LOG -> StrictMath.log(x[0]);
      case SIN -> StrictMath.sin(x[0]);
      case COS -> StrictMath.cos(x[0]);
      case ERFC -> Operator.ERFC.apply(x[0], 0, 0);
      case POWER -> StrictMath.pow(x[0], x[1]);
      case ATAN2 -> Operator.ATAN2.apply(x[0], x[1], 0);
      case ELEMENT -> TableData.element(graph.tableData(), x[0]);
      case SEGMENT -> TableData.segment(graph.tableData(), x[0], x[1], x[2]);
      case DOT -> dot(graph.coefficients(x[0]), x);
    };
  }

  private static double dot(double[] coefficients, double[] operands) {
    double sum = 0;
    for (int j = 0; j < coefficients.length; j++) {
      sum += coefficients[j] * operands[j + 1];
    }
    return sum;
  }

  private static int[] places(Collection<Node> nodes, Map<Node, Integer> places) {
    return nodes.stream().mapToInt(node -> Objects.requireNonNull(places.get(node))).toArray();
  }
}
