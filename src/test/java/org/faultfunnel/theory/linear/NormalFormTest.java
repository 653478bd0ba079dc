package org.faultfunnel.theory.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.api.Test;

/** Against the examples of Berger's paper, and the identities that it proves. */
class NormalFormTest {
  private static final Loop BOEING = JobReader.read(Path.of("jobs/paper.yaml")).loop();
  private static final double[][] A = BOEING.plant().a().evaluate(BOEING::nominal);
  private static final double[][] B = BOEING.plant().b().evaluate(BOEING::nominal);
  private static final double[][] C = BOEING.plant().c().evaluate(BOEING::nominal);

  @Test
  void boeingIsAsPrintedWhateverTheSecondActuatorsDo() {
    for (double l : new double[] {0, 0.3, 1}) {
      NormalForm form =
          NormalForm.of(
              A,
              B,
              C,
              2,
              new double[][][] {
                diagonal(1, l, 1, 1 - l), diagonal(0, -l, 0, 2), diagonal(0, 3, 0, l)
              });
      assertThat(form.inputRank()).isEqualTo(2);
      assertClose(
          form.u(),
          new double[][] {
            {0, 0, 0, 1, 0},
            {0, 0, 0, 0, 1},
            {0, 1, 0.00618, 0, 0},
            {0, 0, 1, 0, 0},
            {1, -0.0198, 1.23534, -14.16314, 219.17412}
          },
          5e-6);
      assertClose(
          form.aHat(),
          new double[][] {
            {0, 0, 1, 0, 0},
            {0, 0, 0, 1, 0},
            {-0.29312, 4.53957, -2.17063, 0.95118, -0.02071},
            {0.03604, -0.63341, -0.16438, -0.16023, 0.00289},
            {30.2546, 29.50071, 0, 0, -0.1346}
          },
          5e-6);
      assertClose(form.q(), new double[][] {{-0.134599}}, 5e-7);
    }
  }

  @Test
  void unitsDoNotMoveTheZeroDynamics() {
    SimpleMatrix units = SimpleMatrix.diag(1e8, 1e-6, 1, 1e5, 1e-7);
    SimpleMatrix back = SimpleMatrix.diag(1e-8, 1e6, 1, 1e-5, 1e7);
    NormalForm form =
        NormalForm.healthy(
            units.mult(new SimpleMatrix(A)).mult(back).toArray2(),
            units.mult(new SimpleMatrix(B)).mult(SimpleMatrix.diag(1e3, 1, 1e-3, 1)).toArray2(),
            SimpleMatrix.diag(1e-9, 1e6).mult(new SimpleMatrix(C)).mult(back).toArray2(),
            2);
    assertThat(form.inputRank()).isEqualTo(2);
    assertClose(form.q(), new double[][] {{-0.134599}}, 5e-7);
  }

  @Test
  void theTwoStateExampleHasItsClosedForm() {
    double rate = -0.7;
    for (double l : new double[] {1, 0.4}) {
      NormalForm form =
          NormalForm.of(
              new double[][] {{0, 1}, {0, 1}},
              new double[][] {{1, 1}, {1, 3}},
              new double[][] {{1, 0}},
              1,
              new double[][][] {diagonal(1, l), diagonal(0, l == 1 ? 0 : rate)});
      double s = 1 + l * l;
      double g = (1 + 3 * l * l) / s;
      double gRate = l == 1 ? 0 : 4 * l * rate / (s * s);
      assertClose(form.aHat(), new double[][] {{g, 1}, {g * (1 - g) - gRate, 1 - g}}, 1e-12);
      assertClose(form.weight(), new double[][] {{1 / s}, {l / s}}, 1e-12);
    }
  }

  @Test
  void theFourStateCounterexampleHasNoWeight() {
    NormalForm form =
        NormalForm.healthy(
            new double[][] {{0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}, {0, 0, 0, 0}},
            new double[][] {{0, 0}, {1, 0}, {0, 1}, {1, 0}},
            new double[][] {{1, 0, 0, 0}},
            2);
    assertThat(form.weightExists()).isFalse();
  }

  @Test
  void aChainOfIntegratorsHasNoZeroDynamics() {
    NormalForm form =
        NormalForm.healthy(
            new double[][] {{0, 1}, {-2, -3}},
            new double[][] {{0}, {4}},
            new double[][] {{1, 0}},
            2);
    assertThat(form.zeroDynamics()).isEmpty();
    assertClose(block(form.aHat(), 1, 2, 1, 2), new double[][] {{-3}}, 1e-12);
    assertClose(form.weight(), new double[][] {{0.25}}, 1e-12);
  }

  @Test
  void forRankPOnlyTheOutputDrivesTheZeroDynamics() {
    for (int seed = 0; seed < 30; seed++) {
      int degree = 1 + seed % 3;
      NormalForm form = RandomPlant.of(seed, degree, 2).at(0.3);
      assertThat(form.inputRank()).isEqualTo(2);
      assertClose(block(form.bHat(), 2 * degree, 2 * degree + 2, 0, 4), new double[2][4], 1e-8);
      for (int i = 2; i <= degree; i++) {
        assertClose(
            block(form.aHat(), 2 * degree, 2 * degree + 2, 2 * i - 2, 2 * i),
            new double[2][2],
            1e-8);
      }
    }
  }

  @Test
  void theSimulatedNormalFormGivesThePlantsOutput() {
    for (int degree = 1; degree <= 3; degree++) {
      RandomPlant plant = RandomPlant.of(degree, degree, 4);
      SimpleMatrix start = SimpleMatrix.ones(plant.a().getNumRows(), 1);
      SimpleMatrix x =
          simulate(
              start,
              t ->
                  plant
                      .a()
                      .concatColumns(
                          plant.b().mult(new SimpleMatrix(RandomPlant.reliability(t, 0)))));
      SimpleMatrix z =
          simulate(
              new SimpleMatrix(plant.at(0).u()).mult(start),
              t -> {
                NormalForm form = plant.at(t);
                return new SimpleMatrix(form.aHat()).concatColumns(new SimpleMatrix(form.bHat()));
              });
      assertClose(
          new SimpleMatrix(plant.at(1).cHat()).mult(z).toArray2(),
          plant.c().mult(x).toArray2(),
          1e-6);
    }
  }

  /** Two chains of integrators and two more states, with four inputs of the given rank. */
  private record RandomPlant(SimpleMatrix a, SimpleMatrix b, SimpleMatrix c, int degree) {
    static RandomPlant of(int seed, int degree, int rank) {
      Random random = new Random(seed);
      int n = 2 * degree + 2;
      SimpleMatrix a = SimpleMatrix.random_DDRM(n, n, -1, 1, random);
      SimpleMatrix b =
          SimpleMatrix.random_DDRM(n, rank, -1, 1, random)
              .mult(SimpleMatrix.random_DDRM(rank, 4, -1, 1, random));
      for (int row = 0; row < n - 4; row++) {
        a.setRow(row, 0, new double[n]);
        a.set(row, row + 2, 1);
        b.setRow(row, 0, new double[4]);
      }
      return new RandomPlant(a, b, SimpleMatrix.identity(n).rows(0, 2), degree);
    }

    static double[][] reliability(double t, int order) {
      double wave = 0.3 * Math.sin(t + order * Math.PI / 2);
      double one = order == 0 ? 1 : 0;
      double[][] matrix = diagonal(one + wave, one - wave, one, one + 2 * wave);
      matrix[0][2] = wave;
      return matrix;
    }

    NormalForm at(double t) {
      return NormalForm.of(
          a.toArray2(),
          b.toArray2(),
          c.toArray2(),
          degree,
          new double[][][] {
            reliability(t, 0), reliability(t, 1), reliability(t, 2), reliability(t, 3)
          });
    }
  }

  /** The state at t = 1, given [A(t), B(t)]. */
  private static SimpleMatrix simulate(SimpleMatrix start, DoubleFunction<SimpleMatrix> system) {
    OrdinaryDifferentialEquation equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return start.getNumRows();
          }

          @Override
          public double[] computeDerivatives(double t, double[] state) {
            SimpleMatrix input = new SimpleMatrix(new double[] {1, t, Math.cos(t), -2});
            return system.apply(t).mult(new SimpleMatrix(state).concatRows(input)).getDDRM().data;
          }
        };
    return new SimpleMatrix(
        new ClassicalRungeKuttaIntegrator(0.005)
            .integrate(equation, new ODEState(0, start.getDDRM().data), 1)
            .getPrimaryState());
  }

  private static double[][] diagonal(double... entries) {
    return SimpleMatrix.diag(entries).toArray2();
  }

  private static void assertClose(double[][] actual, double[][] expected, double tolerance) {
    assertThat(actual.length).isEqualTo(expected.length);
    for (int row = 0; row < expected.length; row++) {
      assertThat(actual[row]).containsExactly(expected[row], within(tolerance));
    }
  }

  private static double[][] block(double[][] matrix, int top, int bottom, int left, int right) {
    return new SimpleMatrix(matrix).extractMatrix(top, bottom, left, right).toArray2();
  }
}
