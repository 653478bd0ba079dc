package org.faultfunnel.statistics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Weighted counts of values rounded to a few significant bits, for quantiles. Rounding keeps order,
 * so a quantile is the exact one, rounded: its relative error is at most 2^−(fractionBits + 1).
 *
 * <p>Weights are added in fixed point, to 2^−62, so the counts do not depend on the order of adding
 * or merging. The size depends on the spread of the values, and not on their number.
 */
public final class Histogram implements Serializable {
  private static final int PAGE_BINS = 64;
  private static final int WEIGHT_BITS = 62;
  private static final double WEIGHT_SCALE = 0x1p62;

  private final int droppedBits;

  /** Each page holds, for consecutive bins, the whole and the fractional part of the weight. */
  private final Map<Integer, long[]> pages = new HashMap<>();

  public Histogram(int fractionBits) {
    droppedBits = 52 - fractionBits;
  }

  public void add(double value, double weight) {
    long bits = Double.doubleToRawLongBits(Math.abs(value));
    int magnitude = (int) ((bits + (1L << (droppedBits - 1))) >>> droppedBits);
    int bin = value < 0 ? -magnitude : magnitude;
    long whole = (long) weight;
    long fraction = (long) ((weight - (double) whole) * WEIGHT_SCALE);
    add(page(Math.floorDiv(bin, PAGE_BINS)), Math.floorMod(bin, PAGE_BINS), whole, fraction);
  }

  public void merge(Histogram other) {
    other.pages.forEach(
        (index, source) -> {
          long[] target = page(index);
          for (int slot = 0; slot < PAGE_BINS; slot++) {
            add(target, slot, source[2 * slot], source[2 * slot + 1]);
          }
        });
  }

  /**
   * For each of the ascending shares, the smallest value that has at least this share of the weight
   * at or below it. NaN if there is no weight.
   */
  public double[] quantiles(double[] shares) {
    Map<Integer, long[]> ordered = new TreeMap<>(pages);
    double total = 0;
    for (long[] page : ordered.values()) {
      for (int slot = 0; slot < PAGE_BINS; slot++) {
        total += weight(page, slot);
      }
    }
    double[] quantiles = new double[shares.length];
    Arrays.fill(quantiles, Double.NaN);
    int next = 0;
    double below = 0;
    for (Map.Entry<Integer, long[]> page : ordered.entrySet()) {
      for (int slot = 0; slot < PAGE_BINS; slot++) {
        below += weight(page.getValue(), slot);
        while (next < shares.length && below / total >= shares[next]) {
          quantiles[next++] = centre(page.getKey() * PAGE_BINS + slot);
        }
      }
    }
    return quantiles;
  }

  private long[] page(int index) {
    return pages.computeIfAbsent(index, absent -> new long[2 * PAGE_BINS]);
  }

  private double centre(int bin) {
    double magnitude = Double.longBitsToDouble((long) Math.abs(bin) << droppedBits);
    return bin < 0 ? -magnitude : magnitude;
  }

  private static void add(long[] page, int slot, long whole, long fraction) {
    long fractions = page[2 * slot + 1] + fraction;
    page[2 * slot] += whole + (fractions >>> WEIGHT_BITS);
    page[2 * slot + 1] = fractions & ((1L << WEIGHT_BITS) - 1);
  }

  private static double weight(long[] page, int slot) {
    return (double) page[2 * slot] + (double) page[2 * slot + 1] / WEIGHT_SCALE;
  }
}
