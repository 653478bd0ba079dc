package org.faultfunnel.statistics;

import java.io.Serializable;

/** The least and the greatest of the finite values added. */
public final class Extremes implements Serializable {
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  public void add(double value) {
    if ((value < low || value > high) && Double.isFinite(value)) {
      // Adding zero turns −0 into 0, so that the order of the values cannot change the sign.
      low = Math.min(low, value + 0.0);
      high = Math.max(high, value + 0.0);
    }
  }

  public void merge(Extremes other) {
    add(other.low);
    add(other.high);
  }

  public boolean isEmpty() {
    return low > high;
  }

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }

  /** Zero if it is empty. */
  public double width() {
    return Math.max(high - low, 0);
  }
}
