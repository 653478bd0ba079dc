package org.faultfunnel.expression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Exact derivatives in forward mode. At a kink, the derivative is that of the selected branch. */
public final class Derivatives {
  /** The operations that pass an overflow on to their value. */
  private static final Set<Operation> GROWING =
      Set.of(Operation.EXP, Operation.ADD, Operation.MULTIPLY, Operation.POWER);

  private Derivatives() {}

  /**
   * The rates of change of the values, when each variable moves at its given rate or else rests.
   */
  public static List<Node> along(List<Node> values, Map<Node, Node> rates) {
    return along(values, rates, Graph.reach(values, rates::containsKey));
  }

  /** {@code nodes} are those that the values need, operands first. */
  private static List<Node> along(List<Node> values, Map<Node, Node> rates, List<Node> nodes) {
    Map<Node, Node> known = new HashMap<>(rates);
    UnaryOperator<Node> rate = node -> known.getOrDefault(node, node.graph().constant(0));
    for (Node node : nodes) {
      if (!known.containsKey(node) && node.operands().stream().anyMatch(known::containsKey)) {
        known.put(node, chainRule(node, rate));
      }
    }
    return values.stream().map(rate).toList();
  }

  /** ∂values/∂variable. */
  public static List<Node> by(List<Node> values, Node variable) {
    return along(values, Map.of(variable, variable.graph().constant(1)));
  }

  public static Node by(Node value, Node variable) {
    return by(List.of(value), variable).get(0);
  }

  /** One row for each value, one column for each variable. */
  public static List<List<Node>> jacobian(List<Node> values, List<Node> variables) {
    List<Node> nodes = Graph.reach(values, node -> false);
    List<List<Node>> columns =
        variables.stream()
            .map(variable -> along(values, Map.of(variable, variable.graph().constant(1)), nodes))
            .toList();
    return IntStream.range(0, values.size())
        .mapToObj(row -> columns.stream().map(column -> column.get(row)).toList())
        .toList();
  }

  /** Keeps 0·∞ out of the tail of a logistic function, where its exponential overflows. */
  private static Node rateOfDivisor(Node divisor, Node rate) {
    return mayOverflow(divisor)
        ? rate.abs().ifBelow(Double.POSITIVE_INFINITY, rate, rate.graph().constant(0))
        : rate;
  }

  private static boolean mayOverflow(Node value) {
    return Graph.reach(List.of(value), node -> !GROWING.contains(node.operation())).stream()
        .anyMatch(node -> node.operation() == Operation.EXP);
  }

  private static Node chainRule(Node node, UnaryOperator<Node> rate) {
    Graph graph = node.graph();
    Node a = node.operand(0);
    Node b = node.operand(Math.min(1, node.operands().size() - 1));
    Node da = rate.apply(a);
    Node db = rate.apply(b);
    return switch (node.operation()) {
      case ADD -> da.plus(db);
      case SUBTRACT -> da.minus(db);
      case MULTIPLY -> a.equals(b) ? a.times(da).times(2) : da.times(b).plus(a.times(db));
      case DIVIDE -> da.minus(node.times(rateOfDivisor(b, db))).times(b.reciprocal());
      case NEGATE -> da.negated();
      case ABS -> a.ifBelow(0, da.negated(), da);
      // The floor keeps 0·∞ out of the Jacobian of sqrt(abs(x)) at rest.
      case SQRT -> da.times(graph.constant(0.5).over(node.max(1e-150)));
      case SELECT -> a.ifBelow(b, rate.apply(node.operand(2)), rate.apply(node.operand(3)));
      case EXP -> node.times(da);
      case LOG -> da.over(a);
      case SIN -> a.apply(Operation.COS).times(da);
      case COS -> a.apply(Operation.SIN).times(da).negated();
      case ERFC ->
          a.squared().negated().apply(Operation.EXP).times(da.times(-2 / Math.sqrt(Math.PI)));
      case POWER -> {
        // Likewise for a base that rests at 0.
        Node lowerPower = graph.apply(Operation.POWER, a, b.plus(-1)).min(1e150);
        Node logarithm = a.abs().apply(Operation.LOG).max(-1e3);
        yield lowerPower.times(b.times(da)).plus(node.times(logarithm).times(db));
      }
      case ATAN2 ->
          b.times(da)
              .minus(a.times(db))
              .times(a.squared().plus(b.squared()).max(1e-300).reciprocal());
      case DOT ->
          graph.apply(
              Operation.DOT,
              Stream.concat(Stream.of(a), node.operands().stream().skip(1).map(rate))
                  .toArray(Node[]::new));
      case ELEMENT, SEGMENT -> graph.constant(0);
      case CONSTANT, VARIABLE, FUSED, FROM_EXPONENT, TO_EXPONENT ->
          throw new IllegalArgumentException(node.operation() + " has no chain rule");
    };
  }
}
