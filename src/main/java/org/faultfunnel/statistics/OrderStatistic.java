package org.faultfunnel.statistics;

import java.io.Serializable;
import java.util.Objects;
import java.util.PriorityQueue;

/**
 * The value of a given rank from the top, in bounded memory. It is exact up to rank {@value
 * #MOST_KEPT}; beyond that it is rounded up, by less than 0.1 %.
 */
public final class OrderStatistic implements Serializable {
  static final int MOST_KEPT = 10_000;
  private static final int FRACTION_BITS = 10;
  private static final long DROPPED = (1L << (52 - FRACTION_BITS)) - 1;

  private final long rank;
  private final PriorityQueue<Double> largest = new PriorityQueue<>();
  private final Histogram roundedUp = new Histogram(FRACTION_BITS);
  private long count;

  /** The largest value has rank 1. */
  public OrderStatistic(long rank) {
    this.rank = rank;
  }

  /** Any value but NaN. */
  public void add(double value) {
    count++;
    if (rank <= MOST_KEPT) {
      keep(value);
    } else {
      long bits = Double.doubleToRawLongBits(value);
      roundedUp.add(Double.longBitsToDouble((value > 0 ? bits + DROPPED : bits) & ~DROPPED), 1);
    }
  }

  public void merge(OrderStatistic other) {
    count += other.count;
    other.largest.forEach(this::keep);
    roundedUp.merge(other.roundedUp);
  }

  /** NaN if there are too few values. */
  public double value() {
    if (count < rank) {
      return Double.NaN;
    }
    return rank <= MOST_KEPT
        ? Objects.requireNonNull(largest.peek())
        : roundedUp.quantiles(new double[] {(double) (count - rank + 1) / (double) count})[0];
  }

  private void keep(double value) {
    if (largest.size() < rank) {
      largest.add(value);
    } else if (Double.compare(value, largest.element()) > 0) {
      largest.remove();
      largest.add(value);
    }
  }
}
