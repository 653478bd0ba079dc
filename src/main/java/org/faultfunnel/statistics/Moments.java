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
  private static final int OCTAVES_PER_PAGE = 4;

  private static final double UNITS = 0x1p56;

  /** A page has each sum's low part, then each one's high part, which has room for 2^35 runs. */
  private static final int LOW_BITS = 28;

  private static final long LOW_MASK = (1L << LOW_BITS) - 1;

  /** So many terms of at most 2^56 cannot overflow a low part. */
  private static final int RUNS_BETWEEN_CARRIES = 64;

  private long runs;
  private int firstPage;
  private long[][] pages = new long[0][];

  /** One run's share of every sum. It is reused from run to run. */
  public static final class Terms {
    private final long[] units;
    private int page;
    private double pageScale = 1;

    public Terms(int targets) {
      units = new long[2 + 3 * targets];
    }

    public void set(double weight, double[] targets) {
      int own = weight == 0 ? 0 : Math.floorDiv(Math.getExponent(weight), OCTAVES_PER_PAGE) + 1;
      if (own != page) {
        page = own;
        pageScale = Math.scalb(1.0, -page * OCTAVES_PER_PAGE);
      }
      double scaled = weight * pageScale;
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
      units[term] = (long) (value * UNITS);
    }
  }

  public void add(Terms terms) {
    long[] units = terms.units;
    long[] page = page(terms.page, 2 * units.length);
    for (int term = 0; term < units.length; term++) {
      page[term] += units[term];
    }
    if (++runs % RUNS_BETWEEN_CARRIES == 0) {
      carry();
    }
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
  double mean(int target) {
    return sum(2 + 3 * target, 1) / sum(0, 1);
  }

  /** Σ w² (y − mean)² / (Σ w)², the variance of the mean by the delta method. */
  double varianceOfMean(int target) {
    double mean = mean(target);
    double squares =
        sum(4 + 3 * target, 2) - 2 * mean * sum(3 + 3 * target, 2) + mean * mean * sum(1, 2);
    double weight = sum(0, 1);
    return Math.max(squares, 0) / (weight * weight);
  }

  /** (Σ w)² / Σ w², which is the number of runs if they weigh the same. */
  double effectiveRuns() {
    double weight = sum(0, 1);
    return weight * weight / sum(1, 2);
  }

  private double sum(int term, int powerOfWeight) {
    carry();
    double sum = 0;
    for (int index = 0; index < pages.length; index++) {
      long[] page = pages[index];
      if (page.length > 0) {
        double high = (double) page[page.length / 2 + term];
        double units = Math.scalb(high, LOW_BITS) + (double) page[term];
        sum += Math.scalb(units / UNITS, powerOfWeight * (firstPage + index) * OCTAVES_PER_PAGE);
      }
    }
    return sum;
  }

  private Moments include(Moments other, int sign) {
    carry();
    for (int index = 0; index < other.pages.length; index++) {
      long[] source = other.pages[index];
      long[] target = page(other.firstPage + index, source.length);
      for (int part = 0; part < source.length; part++) {
        target[part] += sign * source[part];
      }
    }
    runs += sign * other.runs;
    carry();
    return this;
  }

  private void carry() {
    for (long[] page : pages) {
      int terms = page.length / 2;
      for (int term = 0; term < terms; term++) {
        page[terms + term] += page[term] >> LOW_BITS;
        page[term] &= LOW_MASK;
      }
    }
  }

  private long[] page(int number, int length) {
    if (number < firstPage || number >= firstPage + pages.length) {
      extendTo(number);
    }
    if (pages[number - firstPage].length < length) {
      pages[number - firstPage] = new long[length];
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
