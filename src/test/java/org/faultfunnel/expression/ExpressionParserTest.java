package org.faultfunnel.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionParserTest {
  /** Worked out by hand, with every name equal to 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2*x | 7
          (1 + 2)*x | 9
          10 - x - 2 | 5
          18/x/2 | 3
          18/x*2 | 12
          -x^2 | -9
          -2^2 | -4
          (-2)^2 | 4
          2^x^2 | 512
          2^-1*x | 1.5
          2*-x | -6
          1 - -x | 4
          +x | 3
          .5 + 5. + 25E-02 + 1e+1 | 15.75
          −2 – φ_1 | -5
          cos(pi) | -1
          max(1, min (x, 2)) | 2
          sat(-x, 2) | -2
          step(3, 20) | 0.5
          gust(2, 2) | 1
          """)
  void followsTheUsualRules(String text, double expected) {
    assertThat(ExpressionParser.parse(text).evaluate(name -> 3)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '' | 0 | but found the end
          1 + | 3 | a number, a name or (
          2 x | 2 | an operator
          2t | 1 | an operator
          1.2.3 | 3 | an operator
          (1 + 2 | 6 | an operator or )
          1 + 2) | 5 | an operator
          x**2 | 1 | with ^
          1 + ln(x) | 4 | the functions are sin, cos, tan, asin
          2*sin | 2 | write sin(...)
          sin(1, 2) | 0 | takes 1 argument, not 2
          1 + sat(x) | 4 | takes 2 arguments, not 1
          2*1e999 | 2 | exceeds the largest
          """)
  void locatesMistakes(String text, int position, String problem) {
    assertThatThrownBy(() -> ExpressionParser.parse(text))
        .hasMessageContaining(problem)
        .isInstanceOfSatisfying(
            ExpressionSyntaxException.class, e -> assertThat(e.position()).isEqualTo(position));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "sin(", "2^", "1+", "x*"})
  void refusesDepthBeforeTheStackOverflows(String unit) {
    assertThatThrownBy(() -> ExpressionParser.parse(unit.repeat(100_000) + "1"))
        .isInstanceOf(ExpressionSyntaxException.class)
        .hasMessageContaining("more than 200");
  }

  @Property(seed = "1", tries = 3000)
  void anyTextGivesATreeOrALocatedError(@ForAll("soup") String text) {
    try {
      Expression parsed = ExpressionParser.parse(text);
      assertThat(ExpressionParser.parse(ExpressionPrinter.print(parsed))).isEqualTo(parsed);
    } catch (ExpressionSyntaxException e) {
      assertThat(e.position()).isBetween(0, text.length());
    }
  }

  @Provide
  Arbitrary<String> soup() {
    Arbitrary<String> tokens =
        Arbitraries.of("1|2.5|e|.|x|pi|-|+|*|/|^|(|)|,| |sin(|max(|\0|𝑥".split("\\|"));
    return Arbitraries.oneOf(
        tokens.list().ofMaxSize(9).map(list -> String.join("", list)),
        Arbitraries.strings().ofMaxLength(6));
  }
}
