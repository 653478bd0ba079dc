package org.faultfunnel.theory;

import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.PlantEntry;
import org.faultfunnel.theory.linear.SmallMatrices;

/**
 * How much of the way from each input to each output leads through one entry of A, B or C. A path
 * weighs the product of its entries' sizes, divided by 2ω for each factor A, where ω is the plant's
 * fastest rate. All paths sum to |C| G |B|, with G = Σ (|A| / 2ω)^k. The units of the states cancel
 * along each path, and no sum cancels, so badly scaled units change nothing.
 */
final class PathWeights {
  /** Paths of up to 2^7 steps, which is more than the most states. */
  private static final int DOUBLINGS = 7;

  private static final int SQUARINGS = 12;

  private final SimpleMatrix a;
  private final SimpleMatrix b;
  private final SimpleMatrix c;
  private final SimpleMatrix toOutputs;
  private final SimpleMatrix fromInputs;
  private final SimpleMatrix total;

  PathWeights(double[][] a, double[][] b, double[][] c, double duration) {
    this.a = absolute(a).divide(2 * fastestRate(a, duration));
    this.b = absolute(b);
    this.c = absolute(c);
    SimpleMatrix series = SimpleMatrix.identity(a.length);
    SimpleMatrix power = this.a;
    for (int doubling = 0; doubling < DOUBLINGS; doubling++) {
      series = series.plus(series.mult(power));
      power = power.mult(power);
    }
    toOutputs = this.c.mult(series);
    fromInputs = series.mult(this.b);
    total = toOutputs.mult(this.b);
  }

  /** ω in 1/s: the spectral radius of |A|, by Gelfand's formula, and at least 1 / T. */
  static double fastestRate(double[][] a, double duration) {
    SimpleMatrix power = absolute(a);
    double logarithm = 0;
    for (int squaring = 0; squaring <= SQUARINGS; squaring++) {
      double norm = power.elementMaxAbs();
      if (norm == 0) {
        return 1 / duration;
      }
      logarithm += Math.scalb(StrictMath.log(norm), -squaring);
      power = power.divide(norm).mult(power.divide(norm));
    }
    return Math.max(StrictMath.exp(logarithm), 1 / duration);
  }

  /** Of all paths, by output and input. */
  SimpleMatrix total() {
    return total;
  }

  /** Of the paths through this entry, by output and input. */
  SimpleMatrix through(PlantEntry entry) {
    int row = entry.row();
    int column = entry.column();
    return switch (entry.matrix()) {
      case A -> toOutputs.getColumn(row).mult(fromInputs.getRow(column)).scale(a.get(row, column));
      case B -> {
        SimpleMatrix weights = total.createLike();
        weights.setColumn(column, toOutputs.getColumn(row).scale(b.get(row, column)));
        yield weights;
      }
      case C -> {
        SimpleMatrix weights = total.createLike();
        weights.setRow(row, fromInputs.getRow(column).scale(c.get(row, column)));
        yield weights;
      }
    };
  }

  private static SimpleMatrix absolute(double[][] matrix) {
    return SimpleMatrix.wrap(SmallMatrices.absolute(new DMatrixRMaj(matrix)));
  }
}
