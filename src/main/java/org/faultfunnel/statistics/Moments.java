package org.faultfunnel.statistics;

import java.io.Serializable;

/**
 * Over a group of runs, the sums that weighted means and their variances need: Σ w and Σ w², and
 * for each target y in [0, 1], Σ w y, Σ w² y and Σ w² y².
 *
 * <p>The sums are integers, so no order changes them, and one group can be taken from another
 * exactly. Runs of like weight share a page of fixed-point numbers, so that a tiny weight keeps its
 * digits. Unlike with {@link ExactSum}, a run is converted once however many groups it joins.
 */
public final class Moments implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int OCTAVES_PER_PAGE = 4;

  /** A term is two limbs of 28 bits, which leaves a long room for 2^35 runs. */
  private static final int LIMB_BITS = 28;

  private static final double UNITS = 0x1p56;

  private long runs;
  private int firstPage;
  private long[][] pages = new long[0][];

  /** One run's share of every sum. It is reused from run to run. */
  public static final class Terms {
    private final long[] limbs;
    private int page;

    public Terms(int targets) {
      limbs = new long[2 * (2 + 3 * targets)];
    }

    public void set(double weight, double[] targets) {
      page = weight == 0 ? 0 : Math.floorDiv(Math.getExponent(weight), OCTAVES_PER_PAGE) + 1;
      double scaled = Math.scalb(weight, -page * OCTAVES_PER_PAGE);
      put(0, scaled);
      put(1, scaled * scaled);
      for (int target = 0; target < targets.length; target++) {
        double product = scaled * targets[target];
        put(2 + 3 * target, product);
        put(3 + 3 * target, scaled * product);
        put(4 + 3 * target, product * product);
      }
    }

    private void put(int term, double value) {
      long units = (long) (value * UNITS);
      limbs[2 * term] = units >> LIMB_BITS;
      limbs[2 * term + 1] = units & ((1L << LIMB_BITS) - 1);
    }
  }

  public void add(Terms terms) {
    long[] limbs = terms.limbs;
    long[] page = page(terms.page, limbs.length);
    for (int limb = 0; limb < limbs.length; limb++) {
      page[limb] += limbs[limb];
    }
    runs++;
  }

  public Moments merge(Moments other) {
    return include(other, 1);
  }

  /** The runs of this group that are not in the given part of it. */
  public Moments without(Moments part) {
    return new Moments().merge(this).include(part, -1);
  }

  public long runs() {
    return runs;
  }

  /** Σ w y / Σ w; NaN if the group has no weight. */
  public double mean(int target) {
    return sum(2 + 3 * target, 1) / sum(0, 1);
  }

  /** Σ w² (y − mean)² / (Σ w)², the variance of the mean by the delta method. */
  public double varianceOfMean(int target) {
    double mean = mean(target);
    double squares =
        sum(4 + 3 * target, 2) - 2 * mean * sum(3 + 3 * target, 2) + mean * mean * sum(1, 2);
    double weight = sum(0, 1);
    return Math.max(squares, 0) / (weight * weight);
  }

  /** (Σ w)² / Σ w², which is the number of runs if they weigh the same. */
  public double effectiveRuns() {
    double weight = sum(0, 1);
    return weight * weight / sum(1, 2);
  }

  private double sum(int term, int powerOfWeight) {
    double sum = 0;
    for (int index = 0; index < pages.length; index++) {
      long[] page = pages[index];
      if (page.length > 0) {
        double units = Math.scalb((double) page[2 * term], LIMB_BITS) + (double) page[2 * term + 1];
        sum += Math.scalb(units / UNITS, powerOfWeight * (firstPage + index) * OCTAVES_PER_PAGE);
      }
    }
    return sum;
  }

  private Moments include(Moments other, int sign) {
    for (int index = 0; index < other.pages.length; index++) {
      long[] source = other.pages[index];
      long[] target = page(other.firstPage + index, source.length);
      for (int limb = 0; limb < source.length; limb++) {
        target[limb] += sign * source[limb];
      }
    }
    runs += sign * other.runs;
    return this;
  }

  private long[] page(int number, int limbs) {
    if (number < firstPage || number >= firstPage + pages.length) {
      extendTo(number);
    }
    if (pages[number - firstPage].length < limbs) {
      pages[number - firstPage] = new long[limbs];
    }
    return pages[number - firstPage];
  }

  private void extendTo(int number) {
    int oldFirst = pages.length == 0 ? number : firstPage;
    firstPage = Math.min(oldFirst, number);
    long[][] wider = new long[Math.max(oldFirst + pages.length, number + 1) - firstPage][0];
    System.arraycopy(pages, 0, wider, oldFirst - firstPage, pages.length);
    pages = wider;
  }
}
