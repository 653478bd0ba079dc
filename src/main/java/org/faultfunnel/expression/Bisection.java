package org.faultfunnel.expression;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.LongPredicate;

/**
 * Finds where a test turns from false to true. Results are pinned to the bit, so the number of
 * steps is fixed, and the side of the boundary is known. A library's solver promises neither.
 */
public final class Bisection {
  private Bisection() {}

  /**
   * The outer end of the bracket after so many halvings. The ends may come in either order, and are
   * not tested.
   */
  public static double boundary(
      double inside, double outside, int halvings, DoublePredicate isOutside) {
    return narrow(inside, outside, halvings, isOutside, (a, b) -> (a + b) / 2);
  }

  /** As {@link #boundary}, for positive ends, and halving the logarithm. */
  public static double logarithmicBoundary(
      double inside, double outside, int halvings, DoublePredicate isOutside) {
    return narrow(inside, outside, halvings, isOutside, (a, b) -> Math.sqrt(a) * Math.sqrt(b));
  }

  /** The least number that suffices, between one that does not and one that does. */
  public static long least(long tooSmall, long largeEnough, LongPredicate suffices) {
    while (largeEnough - tooSmall > 1) {
      long middle = tooSmall + (largeEnough - tooSmall) / 2;
      if (suffices.test(middle)) {
        largeEnough = middle;
      } else {
        tooSmall = middle;
      }
    }
    return largeEnough;
  }

  private static double narrow(
      double inside,
      double outside,
      int steps,
      DoublePredicate isOutside,
      DoubleBinaryOperator mean) {
    for (int step = 0; step < steps; step++) {
      double middle = mean.applyAsDouble(inside, outside);
      if (isOutside.test(middle)) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
    return outside;
  }
}
