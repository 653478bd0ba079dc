package org.faultfunnel.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.faultfunnel.report.chart.Plot.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves of 50 s, in slices of 1 s. */
class ThinningTest {
  @ParameterizedTest
  @ValueSource(doubles = {1.6, 2, 3.03, 10, 49.9})
  void aFastOscillationIsAFlatEnvelopeAndNoSlowWave(double hertz) {
    Thinning thinned = Thinning.of(curve(t -> Math.sin(2 * Math.PI * hertz * t)), 50);

    assertThat(inner(thinned.high())).hasSize(50).allMatch(point -> point.y() > 0.98);
    assertThat(inner(thinned.low())).hasSize(50).allMatch(point -> point.y() < -0.98);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.3, 0.7, 0.95})
  void aSlowOneIsALineWithEachOfItsSwings(double hertz) {
    List<Point> points = curve(t -> Math.cos(2 * Math.PI * hertz * t + 1));
    Thinning thinned = Thinning.of(points, 50);

    assertThat(thinned.isLine()).isTrue();
    assertThat(signChanges(thinned.high())).isEqualTo(signChanges(points));
  }

  @Test
  void theEnvelopeOpensOnlyWhereTheCurveChatters() {
    Thinning thinned = Thinning.of(curve(t -> t < 25 ? t / 25 : Math.sin(100 * t)), 50);

    assertThat(thinned.isLine()).isFalse();
    assertThat(thinned.low().stream().filter(point -> point.x() < 25))
        .isSubsetOf(thinned.high())
        .hasSize(50);
  }

  @Test
  void bothEndsAndASpikeOfOneSampleAreKept() {
    List<Point> points = curve(t -> t == 4.321 ? 9 : t == 4.322 ? -7 : Math.sin(t));
    Thinning thinned = Thinning.of(points, 50);

    assertThat(thinned.high()).contains(points.get(4321));
    assertThat(thinned.low())
        .hasSizeLessThanOrEqualTo(102)
        .startsWith(points.get(0))
        .contains(points.get(4322))
        .endsWith(points.get(50_000));
  }

  private static List<Point> curve(DoubleUnaryOperator signal) {
    return IntStream.rangeClosed(0, 50_000)
        .mapToObj(i -> new Point(i / 1000.0, signal.applyAsDouble(i / 1000.0)))
        .toList();
  }

  private static List<Point> inner(List<Point> points) {
    return points.subList(1, points.size() - 1);
  }

  private static long signChanges(List<Point> points) {
    return IntStream.range(1, points.size())
        .filter(i -> points.get(i - 1).y() * points.get(i).y() < 0)
        .count();
  }
}
