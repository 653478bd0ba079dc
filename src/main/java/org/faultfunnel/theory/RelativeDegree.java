package org.faultfunnel.theory;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;

/**
 * The strict relative degree r of ẋ = A x + B u, y = C x: C A^k B = 0 for k ≤ r − 2, and Γ = C
 * A^(r−1) B has full row rank. No decision depends on the units of states, inputs or outputs.
 */
public final class RelativeDegree {
  private final int degree;
  private final SimpleMatrix gamma;

  private RelativeDegree(int degree, SimpleMatrix gamma) {
    this.degree = degree;
    this.gamma = gamma;
  }

  /**
   * Finds r and Γ.
   *
   * @throws NoRelativeDegreeException if there is no such r
   */
  public static RelativeDegree of(double[][] a, double[][] b, double[][] c) {
    int inputs = b[0].length;
    int outputs = c.length;
    if (inputs < outputs) {
      throw new NoRelativeDegreeException(
          ("the model has fewer inputs (%s) than outputs (%s), so the outputs cannot be steered"
                  + " independently; add inputs to B or remove outputs from C")
              .formatted(inputs, outputs));
    }
    int[] degrees = ofEachOutput(a, b, c);
    for (int output = 0; output < outputs; output++) {
      if (degrees[output] > a.length) {
        throw new NoRelativeDegreeException(
            ("no input reaches output %s (row %s of C A^k B is zero for every k); check A, B and that"
                    + " row of C, or remove the output")
                .formatted(output + 1, output + 1));
      }
    }
    if (Arrays.stream(degrees).distinct().count() > 1) {
      throw new NoRelativeDegreeException(
          ("the outputs have unequal relative degrees, %s in the order of C's rows; choose outputs"
                  + " that the inputs reach after the same number of derivatives")
              .formatted(Arrays.toString(degrees)));
    }
    int degree = degrees[0];
    SimpleMatrix gamma = markovParameters(a, new SimpleMatrix(b), c, degree)[degree - 1];
    int rank = Rank.of(gamma);
    if (rank < outputs) {
      throw new NoRelativeDegreeException(
          ("Gamma = C A^%s B has rank %s, not the full row rank %s, so the inputs cannot steer the"
                  + " outputs independently; remove a dependent output from C, or add an input to B"
                  + " that acts in another direction")
              .formatted(degree - 1, rank, outputs));
    }
    return new RelativeDegree(degree, gamma);
  }

  /**
   * Whether a disturbance along this direction of the state space reaches the output sooner than
   * the inputs do, against the paper's (P2): C A^k direction ≠ 0 for some k ≤ degree − 2.
   */
  public static boolean entersTooEarly(double[][] a, double[][] c, int degree, double[] direction) {
    return Arrays.stream(markovParameters(a, new SimpleMatrix(direction), c, degree - 1))
        .anyMatch(parameter -> parameter.elementMaxAbs() > 0);
  }

  /** For each output, the least k + 1 with C A^k B ≠ 0 in its row; n + 1 if no input reaches it. */
  static int[] ofEachOutput(double[][] a, double[][] b, double[][] c) {
    int[] degrees = new int[c.length];
    SimpleMatrix dynamics = new SimpleMatrix(a);
    SimpleMatrix inputs = new SimpleMatrix(b);
    for (int output = 0; output < c.length; output++) {
      TrackedProduct observed = TrackedProduct.of(new SimpleMatrix(c[output]).transpose());
      int degree = 1;
      // By Cayley and Hamilton, a row that is zero in the first n parameters is zero in all.
      for (;
          degree <= a.length && observed.times(inputs).cleaned().elementMaxAbs() == 0;
          degree++) {
        observed = observed.times(dynamics);
      }
      degrees[output] = degree;
    }
    return degrees;
  }

  public int degree() {
    return degree;
  }

  /** The p×m high-frequency gain Γ. */
  public double[][] gamma() {
    return gamma.toArray2();
  }

  /** C A^k B for k from 0 to count − 1. */
  private static SimpleMatrix[] markovParameters(
      double[][] a, SimpleMatrix b, double[][] c, int count) {
    SimpleMatrix[] parameters = new SimpleMatrix[count];
    SimpleMatrix dynamics = new SimpleMatrix(a);
    TrackedProduct observed = TrackedProduct.of(new SimpleMatrix(c));
    for (int k = 0; k < count; k++) {
      parameters[k] = observed.times(b).cleaned();
      observed = observed.times(dynamics);
    }
    return parameters;
  }
}
