package org.faultfunnel.campaign;

import org.faultfunnel.model.Loop;

/** Chooses the number of parts, so that cores stay busy, a crash costs little and files are few. */
final class Partitioning {
  /** Of a small loop: about half a minute's work, and 100 MB. */
  private static final long LARGEST_PART = 500_000;

  /** Below this, a file's overhead outweighs the gain in balance. */
  private static final long SMALLEST_BALANCING_PART = 12_500;

  /** Below this, a task costs more to start than to run. */
  private static final long SMALLEST_PART = 500;

  private static final long PARTS_FOR_BALANCE = 4;

  /** states² · seconds of the largest loop that counts as small. */
  private static final double SMALL_LOOP = 5 * 5 * 10;

  private Partitioning() {}

  static int parts(Loop loop, long runs, int cores) {
    double cost = Math.pow(loop.plant().states().size(), 2) * loop.duration() / SMALL_LOOP;
    return parts(runs, cores, Math.max(SMALLEST_PART, (long) (LARGEST_PART / Math.max(cost, 1))));
  }

  static int parts(long runs, int cores, long largestPart) {
    long forSafety = divideUp(runs, largestPart);
    long forBalance = Math.min(PARTS_FOR_BALANCE * cores, runs / SMALLEST_BALANCING_PART);
    long forCores = Math.min(cores, runs / SMALLEST_PART);
    long parts = Math.max(forSafety, Math.max(forBalance, forCores));
    // Whole waves, so that no core idles during the last one.
    return Math.toIntExact(parts <= cores ? parts : divideUp(parts, cores) * cores);
  }

  private static long divideUp(long dividend, long divisor) {
    return (dividend - 1) / divisor + 1;
  }
}
