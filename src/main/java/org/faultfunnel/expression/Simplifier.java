package org.faultfunnel.expression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Local rewrites: constants fold, zeros and ones vanish, and signs move outwards. Sums are never
 * reordered, since range reduction relies on how they round.
 */
final class Simplifier {
  private static final int LARGEST_MULTIPLIED_POWER = 64;

  private static final int MOST_TERMS_WRITTEN_OUT = 2;

  private Simplifier() {}

  /** A simpler node of the same value, or null. */
  static @Nullable Node simplify(Operation operation, Node... operands) {
    Node a = operands[0];
    if (Arrays.stream(operands).allMatch(Node::isConstant)) {
      return a.graph()
          .constant(
              Evaluation.apply(
                  operation,
                  Arrays.stream(operands).mapToDouble(Node::value).toArray(),
                  a.graph()));
    }
    return switch (operation) {
      case ADD -> sum(a, operands[1]);
      case SUBTRACT -> difference(a, operands[1]);
      case MULTIPLY -> operands[1].isConstant() ? product(operands[1], a) : product(a, operands[1]);
      case DIVIDE -> quotient(a, operands[1]);
      case NEGATE -> negation(a);
      case ABS -> isNegation(a) ? a.operand(0).abs() : null;
      case SELECT -> selection(a, operands[1], operands[2], operands[3]);
      case POWER -> power(a, operands[1]);
      case DOT -> shortSum(operands);
      default -> null;
    };
  }

  private static @Nullable Node sum(Node a, Node b) {
    if (a.is(0) || b.is(0)) {
      return a.is(0) ? b : a;
    }
    if (isNegation(b)) {
      return a.minus(b.operand(0));
    }
    return isNegation(a) ? b.minus(a.operand(0)) : null;
  }

  private static @Nullable Node difference(Node a, Node b) {
    if (a.equals(b)) {
      return a.graph().constant(0);
    }
    if (a.is(0)) {
      return b.negated();
    }
    return b.isConstant() || isNegation(b) || isScaled(b) ? a.plus(b.negated()) : null;
  }

  private static @Nullable Node product(Node a, Node b) {
    if (a.is(0)) {
      return a;
    }
    if (a.is(1) || a.is(-1)) {
      return a.is(1) ? b : b.negated();
    }
    if (a.isConstant() && isScaled(b)) {
      return b.operand(1).times(a.value() * b.operand(0).value());
    }
    if (isNegation(b)) {
      return a.times(b.operand(0)).negated();
    }
    return isNegation(a) ? a.operand(0).times(b).negated() : null;
  }

  private static @Nullable Node quotient(Node a, Node b) {
    if (a.is(0)) {
      return a;
    }
    return b.isConstant() ? a.times(1 / b.value()) : null;
  }

  private static @Nullable Node negation(Node a) {
    if (isScaled(a)) {
      return a.operand(1).times(-a.operand(0).value());
    }
    return isNegation(a) ? a.operand(0) : null;
  }

  private static @Nullable Node selection(Node a, Node bound, Node then, Node otherwise) {
    if (a.isConstant() && bound.isConstant()) {
      return a.value() < bound.value() ? then : otherwise;
    }
    return then.equals(otherwise) ? then : null;
  }

  private static @Nullable Node power(Node base, Node exponent) {
    if (exponent.is(0.5)) {
      return base.sqrt();
    }
    double count = exponent.value();
    if (!exponent.isConstant()
        || count != Math.rint(count)
        || Math.abs(count) > LARGEST_MULTIPLIED_POWER) {
      return null;
    }
    Node product = base.graph().constant(1);
    Node square = base;
    for (int left = (int) Math.abs(count); left > 0; left /= 2) {
      product = left % 2 == 1 ? product.times(square) : product;
      square = square.squared();
    }
    return count < 0 ? product.reciprocal() : product;
  }

  /** A sum of few terms is written out, as in most derivatives of a product. */
  private static @Nullable Node shortSum(Node[] operands) {
    Graph graph = operands[0].graph();
    double[] coefficients = graph.coefficients(operands[0].value());
    int[] terms =
        IntStream.range(0, coefficients.length)
            .filter(j -> coefficients[j] != 0 && !operands[j + 1].is(0))
            .toArray();
    return terms.length > MOST_TERMS_WRITTEN_OUT
        ? null
        : Arrays.stream(terms)
            .mapToObj(j -> operands[j + 1].times(coefficients[j]))
            .reduce(graph.constant(0), Node::plus);
  }

  private static boolean isNegation(Node node) {
    return node.operation() == Operation.NEGATE;
  }

  private static boolean isScaled(Node node) {
    return node.operation() == Operation.MULTIPLY && node.operand(0).isConstant();
  }
}
