package org.faultfunnel.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;

/** The compiled polynomials against StrictMath and Hipparchus. */
class TranscendentalsTest {
  @Test
  void exponential() {
    DoubleBinaryOperator exp = compile(Operation.EXP);
    sweep(exp, StrictMath::exp, -700, 700, 1e-15, 0);
    assertThat(exp.applyAsDouble(-1e30, 0)).isZero();
    assertThat(exp.applyAsDouble(1e30, 0)).isInfinite();
    assertThat(exp.applyAsDouble(Double.NaN, 0)).isNaN();
  }

  @Test
  void logarithm() {
    DoubleBinaryOperator log = compile(Operation.LOG);
    sweep(log, StrictMath::log, 1e-3, 4, 1e-15, 0);
    sweep(log, StrictMath::log, 1e-300, 1e-290, 1e-15, 0);
    sweep(log, StrictMath::log, 1, 1e300, 1e-15, 0);
    assertThat(log.applyAsDouble(0, 0)).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(log.applyAsDouble(-1, 0)).isNaN();
  }

  @Test
  void sineAndCosine() {
    sweep(compile(Operation.SIN), StrictMath::sin, -1e5, 1e5, 0, 1e-15);
    sweep(compile(Operation.COS), StrictMath::cos, -1e5, 1e5, 0, 1e-15);
  }

  @Test
  void complementaryErrorFunction() {
    DoubleBinaryOperator erfc = compile(Operation.ERFC);
    sweep(erfc, Erf::erfc, -8, 8, 1e-10, 3e-17);
    assertThat(erfc.applyAsDouble(-1e30, 0)).isEqualTo(2);
    assertThat(erfc.applyAsDouble(Double.NaN, 0)).isNaN();
  }

  @Test
  void power() {
    DoubleBinaryOperator power = compile(Operation.POWER);
    for (double base : new double[] {-2.5, -1, 0, 0.3, 1, 7}) {
      for (double exponent : new double[] {-3, -0.5, 0, 1.5, 2, 5}) {
        double expected = StrictMath.pow(base, exponent);
        double actual = power.applyAsDouble(base, exponent);
        double tolerance = Double.isFinite(expected) ? 1e-14 * Math.abs(expected) : 0;
        assertThat(actual).as("%s^%s", base, exponent).isCloseTo(expected, within(tolerance));
      }
    }
  }

  @Test
  void angle() {
    DoubleBinaryOperator angle = compile(Operation.ATAN2);
    for (double other : new double[] {-3, -1e-9, 0, 1e-200, 0.7, 1e9}) {
      sweep(
          (y, any) -> angle.applyAsDouble(y, other),
          y -> StrictMath.atan2(y, other),
          -20,
          20,
          1e-15,
          0);
      sweep(
          (x, any) -> angle.applyAsDouble(other, x),
          x -> StrictMath.atan2(other, x),
          -20,
          20,
          1e-15,
          0);
    }
    assertThat(angle.applyAsDouble(0, 0)).isZero();
    assertThat(angle.applyAsDouble(Double.NaN, 1)).isNaN();
    assertThat(angle.applyAsDouble(1, Double.NaN)).isNaN();
  }

  private static void sweep(
      DoubleBinaryOperator actual,
      DoubleUnaryOperator expected,
      double from,
      double to,
      double relative,
      double absolute) {
    for (int i = 0; i <= 5003; i++) {
      double x = from + (to - from) * i / 5003;
      double right = expected.applyAsDouble(x);
      assertThat(actual.applyAsDouble(x, 0))
          .isCloseTo(right, within(relative * Math.abs(right) + absolute));
    }
  }

  private static DoubleBinaryOperator compile(Operation function) {
    Graph graph = new Graph();
    Node a = graph.variable();
    Node b = graph.variable();
    Cell first = new Cell(0, false);
    Cell second = new Cell(1, false);
    Cell result = new Cell(2, false);
    Node value =
        function == Operation.POWER || function == Operation.ATAN2
            ? graph.apply(function, a, b)
            : a.apply(function);
    Routine routine = Routine.of(Map.of(result, value), Map.of(a, first, b, second)::get, 3);
    Memory memory =
        new Backend(List.of(routine), List.of(), graph.tableData(), 1, Backend.Form.BY_SIZE)
            .newMemory();
    return (x, y) -> {
      memory.set(first, 0, x);
      memory.set(second, 0, y);
      memory.runAll(0, 0);
      return memory.get(result, 0);
    };
  }
}
