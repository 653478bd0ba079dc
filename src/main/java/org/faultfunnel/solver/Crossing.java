package org.faultfunnel.solver;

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
        return bisect(cubic, boundary, share - 1.0 / LOOKS, share);
      }
      highest = cubic.value(share) > cubic.value(highest) ? share : highest;
    }
    return highest;
  }

  private static double bisect(
      PolynomialFunction cubic, double boundary, double inside, double outside) {
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (inside + outside) / 2;
      if (cubic.value(middle) < boundary) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }
}
