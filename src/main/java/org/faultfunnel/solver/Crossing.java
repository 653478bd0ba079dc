package org.faultfunnel.solver;

import org.faultfunnel.expression.Bisection;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.RealMatrix;

/** Finds where, within a step, a signal's cubic first reaches a boundary. */
final class Crossing {
  private static final RealMatrix ABOUT_START = Radau.cubicAbout(0);
  private static final int LOOKS = 64;
  private static final int HALVINGS = 30;

  private Crossing() {}

  /**
   * The share of the step, given the values at {@link Radau#NODES}. A cubic that only grazes the
   * boundary gives the place of its maximum.
   */
  static double first(double[] values, double boundary) {
    PolynomialFunction cubic = new PolynomialFunction(ABOUT_START.operate(values));
    double highest = 0;
    for (int look = 1; look <= LOOKS; look++) {
      double share = (double) look / LOOKS;
      if (cubic.value(share) >= boundary) {
        return Bisection.boundary(
            share - 1.0 / LOOKS, share, HALVINGS, at -> !(cubic.value(at) < boundary));
      }
      highest = cubic.value(share) > cubic.value(highest) ? share : highest;
    }
    return highest;
  }
}
