package org.faultfunnel.theory.linear;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

class RankTest {
  /** A product of sparse factors, in units from 1e-9 to 1e9 or none, and perhaps disturbed. */
  @Test
  void theShortcutAgreesWithTheSingularValues() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      int rows = random.nextInt(1, 7);
      int columns = random.nextInt(1, 7);
      int inner = random.nextInt(1, 7);
      int decades = trial % 2 == 0 ? 0 : 9;
      double noise = trial % 3 == 0 ? Math.pow(10, -random.nextInt(3, 17)) : 0;
      SimpleMatrix product =
          sparse(rows, inner, random)
              .mult(sparse(inner, columns, random))
              .elementOp((int i, int j, double entry) -> entry * (1 + noise * random.nextDouble()));
      SimpleMatrix matrix =
          units(rows, decades, random).mult(product).mult(units(columns, decades, random));
      assertThat(Rank.of(matrix)).as("trial %s", trial).isEqualTo(Rank.bySingularValues(matrix));
    }
  }

  /**
   * The determinant is −2e20. Scaling the columns alone would make the last two rows look alike.
   */
  @Test
  void aRowInAHugeUnitHidesNothing() {
    assertThat(Rank.of(new SimpleMatrix(new double[][] {{1e20, 1e20, 0}, {1, 0, 1}, {0, 1, 1}})))
        .isEqualTo(3);
  }

  private static SimpleMatrix sparse(int rows, int columns, Random random) {
    return new SimpleMatrix(rows, columns)
        .elementOp(
            (int i, int j, double zero) -> random.nextInt(4) == 0 ? 0 : random.nextDouble(-1, 1));
  }

  private static SimpleMatrix units(int count, int decades, Random random) {
    return SimpleMatrix.diag(
        random.doubles(count, -1, 1).map(e -> Math.pow(10, decades * e)).toArray());
  }
}
