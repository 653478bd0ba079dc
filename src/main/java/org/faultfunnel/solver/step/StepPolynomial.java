package org.faultfunnel.solver.step;

import java.util.List;
import java.util.stream.DoubleStream;
import org.faultfunnel.expression.Bisection;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** The polynomial through values at some shares θ of a step, its nodes. */
public final class StepPolynomial {
  private static final int LOOKS = 64;
  private static final int HALVINGS = 30;

  private final List<Double> nodes;
  private final RealMatrix aboutStart;

  public StepPolynomial(List<Double> nodes) {
    this.nodes = nodes;
    aboutStart = about(0);
  }

  /** Takes the values at the nodes to the coefficients, in powers of θ − origin. */
  public RealMatrix about(double origin) {
    double[][] powers =
        nodes.stream()
            .map(node -> DoubleStream.iterate(1, power -> power * (node - origin)))
            .map(row -> row.limit(nodes.size()).toArray())
            .toArray(double[][]::new);
    return MatrixUtils.inverse(MatrixUtils.createRealMatrix(powers));
  }

  /**
   * The θ at which it first reaches the boundary, given the values at the nodes. A polynomial that
   * only grazes the boundary gives the place of its maximum.
   */
  public double firstCrossing(double[] values, double boundary) {
    PolynomialFunction signal = new PolynomialFunction(aboutStart.operate(values));
    double highest = 0;
    for (int look = 1; look <= LOOKS; look++) {
      double share = (double) look / LOOKS;
      if (signal.value(share) >= boundary) {
        return Bisection.boundary(
            share - 1.0 / LOOKS, share, HALVINGS, at -> !(signal.value(at) < boundary));
      }
      highest = signal.value(share) > signal.value(highest) ? share : highest;
    }
    return highest;
  }
}
