package org.faultfunnel.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OrderStatisticTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 10_000, 10_001, 25_000, 29_999})
  void isExactOrJustAboveWhatSortingGives(int rank) {
    double[] values = new Random(1).doubles(30_000, -5, 5).toArray();
    values[0] = Double.POSITIVE_INFINITY;
    values[1] = Double.NEGATIVE_INFINITY;
    OrderStatistic even = new OrderStatistic(rank);
    OrderStatistic odd = new OrderStatistic(rank);
    for (int i = 0; i < values.length; i++) {
      (i % 2 == 0 ? even : odd).add(values[i]);
    }
    even.merge(odd);

    Arrays.sort(values);
    double exact = values[values.length - rank];
    double slack = rank <= OrderStatistic.MOST_KEPT ? 0 : 1e-3 * Math.abs(exact);
    assertThat(even.value()).isBetween(exact, exact + slack);
  }
}
