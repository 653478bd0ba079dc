package org.faultfunnel.statistics;

import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.faultfunnel.expression.Bisection;

/** How many independent runs it takes to tell a probability from a limit. */
public final class RunsNeeded {
  private static final long MOST_RUNS = 1L << 60;

  /** Beyond this many expected failures, the bounds close in like 1/√n. */
  private static final double MANY_FAILURES = 1e4;

  private RunsNeeded() {}

  /**
   * The fewest runs whose {@link AnyLook} bound is at most the limit.
   *
   * @param failures from a number of runs to the failures among them
   */
  public static long toPass(LongUnaryOperator failures, double limit, double confidence) {
    return Bisection.least(
        0,
        MOST_RUNS,
        n -> AnyLook.upper(Math.min(n, failures.applyAsLong(n)), n, confidence) <= limit);
  }

  /** The most failures in these runs whose upper bound is at most the limit; −1 if even 0 fail. */
  public static long allowedFailures(long runs, double limit, double confidence) {
    return Bisection.least(-1, runs, k -> ClopperPearson.upper(k, runs, confidence) > limit) - 1;
  }

  /** About how many runs put the lower bound above the limit, if this share keeps failing. */
  public static double toFail(double share, long runs, double limit, double confidence) {
    LongPredicate settles = n -> expected(share, n, confidence).lower() > limit;
    long tooFew = runs;
    for (; !settles.test(2 * tooFew); tooFew *= 2) {
      if (share * (1 - share) * (double) tooFew > MANY_FAILURES || tooFew > MOST_RUNS) {
        Estimate expected = expected(share, tooFew, confidence);
        double shift = share - expected.value();
        return byScaling(
            new Estimate(share, expected.lower() + shift, expected.upper() + shift), tooFew, limit);
      }
    }
    return (double) Bisection.least(tooFew, 2 * tooFew, settles);
  }

  /** The same from the bounds alone: they close in like 1/√n, and like 1/n on a share of 0. */
  public static double byScaling(Estimate now, long runs, double limit) {
    double bound = now.value() < limit ? now.upper() : now.lower();
    double ratio = (bound - now.value()) / (limit - now.value());
    return Math.ceil((double) runs * (now.value() == 0 ? ratio : ratio * ratio));
  }

  /**
   * For an estimate below the limit. Of the upper bound's distance from it, {@code unseen}, the
   * bound with no failure, falls like 1/n and the rest like 1/√n.
   */
  public static double toPassByScaling(Estimate now, double unseen, long runs, double limit) {
    double slack = now.upper() - now.value();
    double fast = Math.min(unseen, slack);
    double slow = slack - fast;
    double room = limit - now.value();
    double root = (slow + Math.sqrt(slow * slow + 4 * fast * room)) / (2 * room);
    return Math.ceil((double) runs * root * root);
  }

  private static Estimate expected(double share, long runs, double confidence) {
    return Estimate.binomial(Math.min(runs, Math.round(share * (double) runs)), runs, confidence);
  }
}
