package org.faultfunnel.reference;

import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/** A way to integrate the closed loop over a span in which nothing jumps. */
interface Stepper {
  /**
   * One step, with the state at any time in it.
   *
   * @param sketch a polynomial, which is quick and smooth
   * @param path as accurate as the step's end, even in a signal that a stiff loop amplifies
   */
  record Step(
      double start, double end, DoubleFunction<double[]> sketch, DoubleFunction<double[]> path) {}

  /** Hands over each step, until the end or until {@code goesOn} says no. */
  void integrate(double start, double[] state, double end, Predicate<Step> goesOn);
}
