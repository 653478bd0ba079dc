package org.faultfunnel.theory.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected degrees and gains hold by construction. */
class RelativeDegreeTest {
  private static final double[][] GAMMA = {{1, 2, 0}, {-1, 0.5, 3}};
  private static final double[][] STILL = {{0, 0}, {0, 0}};
  private static final double[][] IDENTITY = {{1, 0}, {0, 1}};
  private static final double[][] DOUBLE_INTEGRATOR = {{0, 1}, {0, 0}};

  /** Two chains of integrators, in coordinates so mixed that each zero is a cancellation. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void dependsOnNeitherCoordinatesNorUnits(int degree) {
    int states = 2 * degree;
    Random random = new Random(degree);
    for (int trial = 0; trial < 20; trial++) {
      SimpleMatrix a = new SimpleMatrix(states, states);
      for (int i = 0; i + 2 < states; i++) {
        a.set(i, i + 2, 1);
      }
      a.insertIntoThis(states - 2, 0, SimpleMatrix.random_DDRM(2, states, -2, 2, random));
      SimpleMatrix b = new SimpleMatrix(states, 3);
      b.insertIntoThis(states - 2, 0, new SimpleMatrix(GAMMA));
      SimpleMatrix c = SimpleMatrix.identity(states).rows(0, 2);
      SimpleMatrix rotation = SimpleMatrix.random_DDRM(states, states, -1, 1, random).svd().getU();
      SimpleMatrix stateUnits = units(states, random);
      SimpleMatrix inputUnits = units(3, random);
      SimpleMatrix outputUnits = units(2, random);
      SimpleMatrix forth = stateUnits.mult(rotation);
      SimpleMatrix back = rotation.transpose().mult(inverse(stateUnits));

      RelativeDegree found =
          RelativeDegree.of(
              forth.mult(a).mult(back).toArray2(),
              forth.mult(b).mult(inputUnits).toArray2(),
              outputUnits.mult(c).mult(back).toArray2());

      assertThat(found.degree()).isEqualTo(degree);
      SimpleMatrix gamma =
          inverse(outputUnits).mult(new SimpleMatrix(found.gamma())).mult(inverse(inputUnits));
      assertThat(gamma.minus(new SimpleMatrix(GAMMA)).normF()).isCloseTo(0, within(1e-10));
    }
  }

  @Test
  void aWeakDirectPathStillCounts() {
    double[][] b = {{1e-14}, {1}};
    assertThat(RelativeDegree.of(DOUBLE_INTEGRATOR, b, new double[][] {{1, 0}}).degree()).isOne();
  }

  @Test
  void refusesFewerInputsThanOutputs() {
    assertRefused(STILL, new double[][] {{1}, {1}}, IDENTITY, "fewer inputs (1) than outputs (2)");
  }

  @Test
  void refusesUnequalDegrees() {
    assertRefused(DOUBLE_INTEGRATOR, new double[][] {{0, 0}, {1, 1}}, IDENTITY, "[2, 1]");
  }

  @Test
  void refusesAnOutputThatNoInputReaches() {
    assertRefused(STILL, new double[][] {{1, 1}, {0, 0}}, IDENTITY, "no input reaches output 2");
  }

  @Test
  void refusesDependentOutputsInAnyUnits() {
    assertRefused(STILL, new double[][] {{0.1, 0.3e9}, {0.7e-8, 21}}, IDENTITY, "has rank 1");
  }

  @Test
  void aDisturbanceMayEnterWhereTheInputDoesButNoSooner() {
    double[][] a = {{0, 1, 0}, {0, 0, 1}, {0, 0, 0}};
    double[][] c = {{1, 0, 0}};
    assertThat(RelativeDegree.entersTooEarly(a, c, new int[] {3}, new double[] {1, 0, 0})).isTrue();
    assertThat(RelativeDegree.entersTooEarly(a, c, new int[] {3}, new double[] {0, 1e-15, 1}))
        .isTrue();
    assertThat(RelativeDegree.entersTooEarly(a, c, new int[] {3}, new double[] {0, 0, 1}))
        .isFalse();
    assertThat(RelativeDegree.entersTooEarly(a, c, new int[] {1}, new double[] {1, 0, 0}))
        .isFalse();
  }

  private static void assertRefused(double[][] a, double[][] b, double[][] c, String cause) {
    assertThatExceptionOfType(NoRelativeDegreeException.class)
        .isThrownBy(() -> RelativeDegree.of(a, b, c))
        .withMessageContaining(cause);
  }

  /** A diagonal of factors from 1e-9 to 1e9. */
  private static SimpleMatrix units(int count, Random random) {
    return SimpleMatrix.diag(random.doubles(count, -9, 9).map(e -> Math.pow(10, e)).toArray());
  }

  private static SimpleMatrix inverse(SimpleMatrix units) {
    return units.diag().elementPower(-1).diag();
  }
}
