package org.faultfunnel.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.faultfunnel.text.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionPrinterTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "5*exp(-t/2) + 0.1",
        "a - (b - c)",
        "a + (b + c)",
        "a/(b*c)",
        "(a^b)^c",
        "a^b^c",
        "-a^2",
        "(-2)^a",
        "-(2)",
        "-pi/6",
        "-(a*b)",
        "sat(u, -0)",
        "0.000256 + 1.0e-7 + 1.5e+20 + 10000"
      })
  void printsAsAPersonWouldWrite(String text) {
    assertThat(ExpressionPrinter.print(ExpressionParser.parse(text))).isEqualTo(text);
  }

  @Property(seed = "1", tries = 1000)
  void anyTreeRoundTrips(@ForAll("trees") Expression tree) {
    assertThat(ExpressionParser.parse(ExpressionPrinter.print(tree))).isEqualTo(tree);
  }

  @Property(seed = "1", tries = 500)
  void anyNumberKeepsItsBits(@ForAll long bits) {
    for (double value :
        new double[] {Double.longBitsToDouble(bits), Double.longBitsToDouble(Long.reverse(bits))}) {
      assertThat(Double.valueOf(Figures.exact(value))).isEqualTo(Double.valueOf(value));
    }
  }

  @Test
  void theDeepestTreeRoundTrips() {
    Expression tree = Expression.of(-1);
    for (int height = 1; height < ExpressionParser.MAX_DEPTH; height++) {
      tree = Expression.call(Operator.NEGATE, tree);
    }
    assertThat(ExpressionParser.parse(ExpressionPrinter.print(tree))).isEqualTo(tree);
  }

  @Provide
  Arbitrary<Expression> trees() {
    return trees(4);
  }

  private static Arbitrary<Expression> trees(int depth) {
    Arbitrary<Expression> leaves =
        Arbitraries.oneOf(
            Arbitraries.of(0.0, -0.0, 2.0, -2.0, 0.1, -1e-9, Math.PI, -Math.PI, Double.MAX_VALUE)
                .map(Expression::of),
            Arbitraries.of("t", "e", "e1", "крен").map(Expression.Name::new));
    if (depth == 0) {
      return leaves;
    }
    Arbitrary<Operator> any = Arbitraries.of(Operator.class);
    Arbitrary<Expression> below = trees(depth - 1);
    Arbitrary<Expression> calls =
        Combinators.combine(Arbitraries.oneOf(any, any.filter(o -> !o.isFunction())), below, below)
            .as((o, a, b) -> new Expression.Call(o, List.of(a, b).subList(0, o.arity())));
    return Arbitraries.oneOf(leaves, calls, calls);
  }
}
