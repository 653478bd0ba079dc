package org.faultfunnel.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** The graph against the syntax tree's own evaluation, and against differences of it. */
@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class DerivativesTest {
  private static final double X = 0.7;

  @Property(tries = 2000, seed = "11")
  void loweringKeepsTheValue(
      @ForAll("expressions") Expression expression, @ForAll("times") double time) {
    double expected = function(expression).applyAsDouble(time);
    Assume.that(isSmooth(function(expression), time));

    assertThat(derivative(expression, 0, time))
        .isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
  }

  @Property(tries = 2000, seed = "12")
  void firstDerivativeMatchesDifferences(
      @ForAll("expressions") Expression expression, @ForAll("times") double time) {
    assertIsSlope(derivative(expression, 1, time), function(expression), time);
  }

  @Property(tries = 500, seed = "13")
  void secondDerivativeMatchesDifferences(
      @ForAll("expressions") Expression expression, @ForAll("times") double time) {
    Assume.that(isSmooth(function(expression), time));

    assertIsSlope(derivative(expression, 2, time), t -> derivative(expression, 1, t), time);
  }

  private static void assertIsSlope(double actual, DoubleUnaryOperator function, double time) {
    Assume.that(isSmooth(function, time));
    double expected =
        (function.applyAsDouble(time + 1e-6) - function.applyAsDouble(time - 1e-6)) / 2e-6;

    assertThat(actual).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
  }

  /** Differences mean nothing at a kink, a pole or the edge of the domain. */
  private static boolean isSmooth(DoubleUnaryOperator function, double time) {
    double value = function.applyAsDouble(time);
    double bend =
        function.applyAsDouble(time + 1e-5) - 2 * value + function.applyAsDouble(time - 1e-5);
    return Math.abs(value) < 1e3 && Math.abs(bend) < 1e-7;
  }

  private static DoubleUnaryOperator function(Expression expression) {
    return time -> isFiniteThroughout(expression, time) ? value(expression, time) : Double.NaN;
  }

  private static boolean isFiniteThroughout(Expression expression, double time) {
    return Double.isFinite(value(expression, time))
        && (!(expression instanceof Expression.Call call)
            || call.arguments().stream().allMatch(each -> isFiniteThroughout(each, time)));
  }

  private static double value(Expression expression, double time) {
    return expression.evaluate(name -> name.equals("x") ? X : time);
  }

  private static double derivative(Expression expression, int order, double time) {
    Graph graph = new Graph();
    Node t = graph.variable();
    List<Node> nodes = List.of(new Lowering(t).lower(expression, Map.of("x", graph.variable())));
    for (int i = 0; i < order; i++) {
      nodes = Derivatives.by(nodes, t);
    }
    return new Evaluation(nodes).at(variable -> variable.equals(t) ? time : X)[0];
  }

  @Provide
  Arbitrary<Double> times() {
    return Arbitraries.integers().between(1, 300).map(step -> 0.00997 * step);
  }

  @Provide
  Arbitrary<Expression> expressions() {
    Arbitrary<Expression> tree =
        Arbitraries.of(
            new Expression.Name("t"),
            new Expression.Name("t"),
            new Expression.Name("x"),
            Expression.of(1),
            Expression.of(2),
            Expression.of(0.5),
            Expression.of(-1.3));
    for (int depth = 0; depth < 3; depth++) {
      Arbitrary<Expression> call =
          Combinators.combine(Arbitraries.of(Operator.class), tree, tree)
              .as(
                  (operator, a, b) ->
                      operator.arity() == 1
                          ? Expression.call(operator, a)
                          : Expression.call(operator, a, b));
      tree = Arbitraries.oneOf(tree, call, call, call);
    }
    return tree;
  }
}
