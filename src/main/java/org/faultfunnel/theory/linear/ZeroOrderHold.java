package org.faultfunnel.theory.linear;

import org.ejml.simple.SimpleMatrix;

/** What ẋ = A x + B u does over some time in which u is held: x ← transition·x + input·u. */
public record ZeroOrderHold(SimpleMatrix transition, SimpleMatrix input) {
  private static final int TAYLOR_TERMS = 14;

  /** From the exponential of [A B; 0 0]. */
  public static ZeroOrderHold of(SimpleMatrix a, SimpleMatrix b, double seconds) {
    int states = a.getNumRows();
    int size = states + b.getNumCols();
    SimpleMatrix both = new SimpleMatrix(size, size);
    both.insertIntoThis(0, 0, a);
    both.insertIntoThis(0, states, b);
    SimpleMatrix whole = exp(both.scale(seconds));
    return new ZeroOrderHold(
        whole.extractMatrix(0, states, 0, states), whole.extractMatrix(0, states, states, size));
  }

  /**
   * By scaling and squaring exp − I, so that a slow mode beside a fast one keeps its digits. Unlike
   * a library's Padé quotient, it leaves exactly 0 where one state cannot reach another, so a
   * neutral mode stays neutral.
   */
  public static SimpleMatrix exp(SimpleMatrix exponent) {
    int squarings = Math.max(0, Math.getExponent(exponent.normF()) + 3);
    SimpleMatrix small = exponent.scale(Math.scalb(1.0, -squarings));
    SimpleMatrix identity = SimpleMatrix.identity(small.getNumRows());
    SimpleMatrix change = small.scale(0);
    for (int k = TAYLOR_TERMS; k > 0; k--) {
      change = small.mult(identity.plus(change)).divide(k);
    }
    for (int i = 0; i < squarings; i++) {
      change = change.mult(change).plus(2, change);
    }
    return identity.plus(change);
  }
}
