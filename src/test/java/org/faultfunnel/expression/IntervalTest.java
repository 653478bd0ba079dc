package org.faultfunnel.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IntervalTest {
  private static final double[] ENDS = {
    Double.NEGATIVE_INFINITY, -3, -2, -1, -0.5, 0, 0.5, 1, 2, 3, Double.POSITIVE_INFINITY
  };

  @ParameterizedTest
  @EnumSource(Operator.class)
  void holdsEveryValueThatTheOperatorGives(Operator operator) {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      Interval a = draw(random);
      Interval b = draw(random);
      double value = operator.apply(inside(a, random), inside(b, random), random.nextDouble());
      Interval range = Interval.apply(operator, a, b);
      assertThat(value < range.low() || value > range.high())
          .as("%s of %s and %s", value, a, b)
          .isFalse();
    }
  }

  @Test
  void isTightAtZeroAndInfinity() {
    Interval ray = new Interval(1, Double.POSITIVE_INFINITY);
    Interval positive = new Interval(0, Double.POSITIVE_INFINITY);
    assertThat(Interval.apply(Operator.MULTIPLY, new Interval(0, 1), ray)).isEqualTo(positive);
    assertThat(Interval.apply(Operator.DIVIDE, ray, ray)).isEqualTo(positive);
    assertThat(Interval.apply(Operator.POWER, new Interval(-3, 2), Interval.point(2)))
        .isEqualTo(new Interval(0, 9));
    assertThat(Interval.apply(Operator.SAT, Interval.ALL, Interval.point(2)))
        .isEqualTo(new Interval(-2, 2));
  }

  private static Interval draw(Random random) {
    return Interval.spanning(
        ENDS[random.nextInt(ENDS.length - 1)], ENDS[1 + random.nextInt(ENDS.length - 1)]);
  }

  private static double inside(Interval interval, Random random) {
    return Math.max(interval.low(), Math.min(interval.high(), random.nextDouble(-5, 5)));
  }
}
