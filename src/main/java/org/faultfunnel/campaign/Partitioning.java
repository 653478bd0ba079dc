package org.faultfunnel.campaign;

import java.util.LongSummaryStatistics;
import java.util.function.LongToIntFunction;
import java.util.stream.LongStream;
import org.faultfunnel.campaign.tasks.Tasks;
import org.faultfunnel.model.Loop;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.KernelCache;

/** Chooses the number of parts, so that cores stay busy, a crash costs little and files are few. */
public final class Partitioning {
  /** Of a small loop: about half a minute's work, and 100 MB. */
  private static final long LARGEST_PART = 500_000;

  /** Below this, a file's overhead outweighs the gain in balance. */
  private static final long SMALLEST_BALANCING_PART = 12_500;

  /** Below this, a task costs more to start than to run. */
  private static final long SMALLEST_PART = 500;

  private static final long PARTS_FOR_BALANCE = 4;

  /** The steps of a typical run, and the states, of the largest loop that counts as small. */
  private static final double SMALL_STEPS = 300;

  private static final double SMALL_STATES = 5;

  /** A step's cost grows faster than the states², and slower than the states³ of its LU. */
  private static final double STEP_COST_EXPONENT = 2.5;

  /** Parts below this share of the largest are safe even for a stiff loop, and need no pilot. */
  private static final double SAFE_SHARE = 0.05;

  private static final int PILOT_RUNS = 16;

  private Partitioning() {}

  /** From a number of missing runs to the number of their parts. */
  public static LongToIntFunction of(Loop loop, long campaignRuns, Tasks tasks) {
    int cores = tasks.cores();
    double stepCost =
        Math.pow(Math.max(1, loop.plant().states().size() / SMALL_STATES), STEP_COST_EXPONENT);
    return runs -> {
      double largest = LARGEST_PART / stepCost;
      int parts = parts(runs, cores, Math.max(SMALLEST_PART, (long) largest));
      if ((double) runs / parts <= Math.max(SMALLEST_PART, SAFE_SHARE * largest)) {
        return parts;
      }
      double stiffness = Math.max(1, meanSteps(loop, campaignRuns) / SMALL_STEPS);
      return parts(runs, cores, Math.max(SMALLEST_PART, (long) (largest / stiffness)));
    };
  }

  private static double meanSteps(Loop loop, long campaignRuns) {
    Sampler sampler = new Sampler(loop, 0);
    LongSummaryStatistics steps = new LongSummaryStatistics();
    KernelCache.of(loop, campaignRuns)
        .simulate(LongStream.range(0, PILOT_RUNS).mapToObj(sampler::draw).iterator())
        .forEachRemaining(result -> steps.accept(result.steps()));
    return steps.getAverage();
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
