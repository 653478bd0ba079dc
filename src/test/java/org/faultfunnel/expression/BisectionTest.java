package org.faultfunnel.expression;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BisectionTest {
  @Test
  void returnsTheOuterEndFromEitherSide() {
    assertThat(Bisection.boundary(0, 1, 3, x -> x > 0.3)).isEqualTo(0.375);
    assertThat(Bisection.boundary(1, 0, 3, x -> x < 0.3)).isEqualTo(0.25);
    assertThat(Bisection.logarithmicBoundary(1, 256, 2, x -> x > 20)).isEqualTo(64);
  }

  @Test
  void findsTheLeastWholeNumberWithoutOverflow() {
    assertThat(Bisection.least(0, 100, n -> n * n >= 50)).isEqualTo(8);
    assertThat(Bisection.least(0, Long.MAX_VALUE, n -> n >= Long.MAX_VALUE - 1))
        .isEqualTo(Long.MAX_VALUE - 1);
  }
}
