package org.faultfunnel.solver.radau;

import java.util.List;
import org.faultfunnel.solver.step.StepPolynomial;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The three-stage Radau IIA method of order 5 (Hairer and Wanner, Solving Ordinary Differential
 * Equations II, section IV.8). With its Butcher matrix A,
 *
 * <pre>
 *   T⁻¹ A⁻¹ T = [γ 0 0; 0 α −β; 0 β α]
 * </pre>
 *
 * so that a Newton iteration solves one real and one complex system.
 */
public final class Radau {
  public static final int STAGES = 3;
  static final int MIDDLE = 1;
  static final int LAST = 2;

  /** The start of a step and its stages, as shares of the step. */
  static final List<Double> NODES =
      List.of(0.0, (4 - Math.sqrt(6)) / 10, (4 + Math.sqrt(6)) / 10, 1.0);

  static final double GAMMA = 3.637834252744496;
  static final double ALPHA = 2.6810828736277523;
  static final double BETA = 3.0504301992474105;

  static final RealMatrix T =
      MatrixUtils.createRealMatrix(
          new double[][] {
            {0.09443876248897524, -0.1412552950209542, -0.030029194105147424},
            {0.2502131229653333, 0.20412935229379994, 0.3829421127572619},
            {1, 1, 0}
          });

  static final RealMatrix T_INVERSE = MatrixUtils.inverse(T);

  static final StepPolynomial CUBIC = new StepPolynomial(NODES);

  private Radau() {}

  /** Takes the increments T⁻¹ (Y − y_0) to the cubic's coefficients of (θ − origin)¹, ² and ³. */
  static RealMatrix incrementsAbout(double origin) {
    return CUBIC.about(origin).getSubMatrix(1, STAGES, 1, STAGES).multiply(T);
  }
}
