package org.faultfunnel.solver;

import java.util.List;
import org.faultfunnel.expression.Bisection;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.RealMatrix;

/** Finds where, within a step, a signal's polynomial first reaches a boundary. */
final class Crossing {

  private static final int LOOKS = 64;
  private static final int HALVINGS = 30;

  private final RealMatrix aboutStart;

  /** For values at these shares of the step. */
  Crossing(List<Double> nodes) {
    aboutStart = Radau.polynomialAbout(nodes, 0);
  }

  /**
   * The share of the step, given the values at the nodes. A polynomial that only grazes the
   * boundary gives the place of its maximum.
   */
  double first(double[] values, double boundary) {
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
