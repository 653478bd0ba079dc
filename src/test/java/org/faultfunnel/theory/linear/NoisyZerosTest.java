package org.faultfunnel.theory.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.theory.Assessment;
import org.junit.jupiter.api.Test;

/**
 * A linearisation's noise, where 0 is meant, must not move the zeros. They are known independently.
 */
class NoisyZerosTest {
  private static final Loop LOOP =
      JobReader.read(Path.of("src/test/resources/inputs/zero-dynamics-noise/job.yaml")).loop();

  @Test
  void ofTheJob() {
    assertZeros(Assessment.of(LOOP).normalForm().orElseThrow(), 1e-5);
  }

  @Test
  void withAnyNoiseAndInAnyUnits() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      double[][] a = LOOP.plant().a().evaluate(LOOP::nominal);
      for (double[] row : a) {
        for (int j = 0; j < row.length; j++) {
          // Noise in the columns 2 and 5, or in a state that no input drives, keeps the degree.
          boolean keepsDegree = (row != a[2] && row != a[5]) || j == 2 || j == 4 || j == 5;
          if (row[j] == 0 && keepsDegree && random.nextBoolean()) {
            row[j] = random.nextGaussian() * Math.pow(10, random.nextDouble(-22, -10));
          }
        }
      }
      SimpleMatrix units =
          SimpleMatrix.diag(random.doubles(a.length, -3, 3).map(x -> Math.pow(10, x)).toArray());
      SimpleMatrix back = units.invert();
      assertZeros(
          NormalForm.healthy(
              units.mult(new SimpleMatrix(a)).mult(back).toArray2(),
              units.mult(new SimpleMatrix(LOOP.plant().b().evaluate(LOOP::nominal))).toArray2(),
              new SimpleMatrix(LOOP.plant().c().evaluate(LOOP::nominal)).mult(back).toArray2(),
              2),
          2e-5);
    }
  }

  private static void assertZeros(NormalForm form, double tolerance) {
    assertThat(
            form.zeroDynamics().stream()
                .flatMapToDouble(zero -> DoubleStream.of(zero.real(), zero.imaginary()))
                .toArray())
        .containsExactly(
            new double[] {-0.03144, 0, -0.17342, 2.42578, -0.17342, -2.42578, -0.92856, 0},
            within(tolerance));
  }
}
