package org.faultfunnel.analysis.effect;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faultfunnel.statistics.Extremes;

/**
 * A weighted sample of one drawn value, to place the cuts between its bins: the runs with the
 * lowest keys, whatever the order in which they are added. Unlike a histogram it keeps tied values
 * as they are.
 */
final class ValueSample implements Serializable {
  private static final int KEPT = 1024;

  private final Extremes range = new Extremes();
  private final double[] keys = new double[2 * KEPT];
  private final double[] values = new double[2 * KEPT];
  private int size;
  private double keyLimit = Double.POSITIVE_INFINITY;

  /** Uniform up to 1 / weight, so a run falls below a limit in proportion to its weight. */
  static double key(long run, double weight) {
    return new SplittableRandom(run).nextDouble() / weight;
  }

  void add(double key, double value) {
    range.add(value);
    if (key < keyLimit) {
      keys[size] = key;
      values[size++] = value;
      if (size == keys.length) {
        prune();
      }
    }
  }

  void merge(ValueSample other) {
    range.merge(other.range);
    for (int index = 0; index < other.size; index++) {
      add(other.keys[index], other.values[index]);
    }
  }

  boolean varies() {
    return range.width() > 0 && size > 0;
  }

  /** The upper ends of all but the last of about this many bins of equal probability. */
  double[] cuts(int bins) {
    prune();
    double[] sorted = Arrays.copyOf(values, size);
    Arrays.sort(sorted);
    // A cut at the greatest value would leave nothing above it.
    double highest =
        Arrays.stream(sorted).filter(value -> value < range.high()).max().orElse(range.low());
    return IntStream.range(1, bins)
        .mapToDouble(bin -> Math.min(sorted[(size * bin - 1) / bins], highest))
        .distinct()
        .toArray();
  }

  private void prune() {
    if (size <= KEPT) {
      return;
    }
    double[] sorted = Arrays.copyOf(keys, size);
    Arrays.sort(sorted);
    keyLimit = sorted[KEPT];
    int kept = 0;
    for (int index = 0; index < size; index++) {
      if (keys[index] < keyLimit) {
        keys[kept] = keys[index];
        values[kept++] = values[index];
      }
    }
    size = kept;
  }
}
