package org.faultfunnel.statistics;

import java.util.function.DoublePredicate;
import java.util.function.LongPredicate;
import org.faultfunnel.expression.Bisection;
import org.hipparchus.special.Beta;

/**
 * Exact one-sided confidence bounds on a probability, from a count of failures in independent runs
 * (Clopper and Pearson, 1934). For a two-sided 95 % interval take both at 0.975.
 *
 * <p>The binomial tail is summed directly: the usual beta quantile goes through 1 − p, which loses
 * the digits of a probability near 1e-10.
 */
public final class ClopperPearson {
  private ClopperPearson() {}

  /** The p at which P(at least this many failures) = 1 − confidence; 0 with no failure. */
  public static double lower(long failures, long runs, double confidence) {
    check(failures, runs, confidence);
    return failures == 0 ? 0 : least(p -> atLeast(failures, runs, p) >= 1 - confidence);
  }

  /** The p at which P(at most this many failures) = 1 − confidence; 1 if every run failed. */
  public static double upper(long failures, long runs, double confidence) {
    check(failures, runs, confidence);
    return failures == runs ? 1 : least(p -> atMost(failures, runs, p) <= 1 - confidence);
  }

  private static void check(long failures, long runs, double confidence) {
    if (failures < 0 || failures > runs) {
      throw new IllegalArgumentException(
          "The failures must number from 0 to " + runs + ", not " + failures);
    }
    if (!(confidence > 0 && confidence < 1)) {
      throw new IllegalArgumentException(
          "The confidence must lie strictly between 0 and 1, not " + confidence);
    }
  }

  /** Bisects on the bits of p, which are ordered as p is, so small values keep all their digits. */
  private static double least(DoublePredicate isLargeEnough) {
    LongPredicate ofBits = bits -> isLargeEnough.test(Double.longBitsToDouble(bits));
    return Double.longBitsToDouble(Bisection.least(0, Double.doubleToLongBits(1), ofBits));
  }

  private static double atMost(long k, long n, double p) {
    return (double) k < (double) n * p ? lowerTail(k, n, p) : 1 - upperTail(k + 1, n, p);
  }

  private static double atLeast(long k, long n, double p) {
    return (double) k > (double) n * p ? upperTail(k, n, p) : 1 - lowerTail(k - 1, n, p);
  }

  private static double lowerTail(long k, long n, double p) {
    return binomial(k, n, p) * relativeTail(k, n, (1 - p) / p);
  }

  private static double upperTail(long k, long n, double p) {
    return binomial(k, n, p) * relativeTail(n - k, n, p / (1 - p));
  }

  /** The terms from k down to 0, summed relative to term k. They fall, as k is below the mean. */
  private static double relativeTail(long k, long n, double odds) {
    double sum = 1;
    double term = 1;
    for (long j = k; j > 0 && term > 1e-20; j--) {
      term *= odds * (double) j / (double) (n - j + 1);
      sum += term;
    }
    return sum;
  }

  private static double binomial(long k, long n, double p) {
    double failed = (double) k;
    double passed = (double) (n - k);
    double logChoices = -Beta.logBeta(failed + 1, passed + 1) - StrictMath.log1p((double) n);
    return StrictMath.exp(logChoices + failed * StrictMath.log(p) + passed * StrictMath.log1p(-p));
  }
}
