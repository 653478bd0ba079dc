package org.faultfunnel.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.faultfunnel.expression.Bisection;

/**
 * Confidence bounds for the mean μ of weighted events X ∈ {0, w}, drawn in rounds of which each may
 * depend on the earlier ones. A gambler bets on each run against a claimed mean m. If the claim is
 * true the expected wealth is at most 1, so by Markov's inequality a wealth of 1/α refutes it at
 * level α. After Waudby-Smith and Ramdas, "Estimating means of bounded random variables by betting"
 * (2024); docs/statistics.md has the argument for stratified blocks.
 */
final class BettingBounds {
  /** The largest share of the wealth that one run may lose. */
  private static final double LARGEST_STAKE = 0.9;

  /** The first round has no record to size its bets by, and bets as if it had this many runs. */
  private static final double PRIOR_RUNS = 4;

  /**
   * The gamblers of {@link #upperAtAnyLook}: a bold one, who is best if no run fails, and ever more
   * careful ones.
   */
  private static final double BOLD_STAKE = 0.95;

  private static final double BOLD_SHARE = 0.35;
  private static final double FIRST_CAREFUL_STAKE = 0.6;
  private static final int CAREFUL_GAMBLERS = 10;

  private static final int BISECTIONS = 40;

  /**
   * One round.
   *
   * @param heaviest the largest weight that any of its runs could have had
   * @param weights of the events that occurred, with {@code counts} of each
   * @param pastVariance of one run's X under this round's weights, estimated from earlier rounds
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Sample(long runs, double heaviest, double[] weights, long[] counts, double pastVariance) {
    /** Σ log(1 + stake·(X − m)) over its runs. */
    double logWealth(double stake, double claim) {
      long others = runs;
      double sum = 0;
      for (int i = 0; i < weights.length; i++) {
        sum += (double) counts[i] * Math.log1p(stake * (weights[i] - claim));
        others -= counts[i];
      }
      return sum + (double) others * Math.log1p(-stake * claim);
    }
  }

  private final List<Sample> rounds;
  private final double runs;
  private final double threshold;

  BettingBounds(List<Sample> rounds, double confidence) {
    this.rounds = rounds;
    runs = (double) rounds.stream().mapToLong(Sample::runs).sum();
    threshold = -Math.log1p(-confidence);
  }

  /** Given that μ ≤ {@code most}. Each round's stake is fixed by the rounds before it. */
  double upper(double most) {
    double[] stakes = new double[rounds.size()];
    double before = PRIOR_RUNS;
    for (int i = 0; i < stakes.length; i++) {
      Sample round = rounds.get(i);
      // As if one run of the largest weight had failed, since the next one may.
      double variance = round.pastVariance() / (round.heaviest() * round.heaviest()) + 1 / before;
      stakes[i] =
          Math.min(LARGEST_STAKE, Math.sqrt(2 * threshold / (runs * variance))) / round.heaviest();
      before += (double) round.runs();
    }
    DoublePredicate refuted =
        claim -> {
          double sum = 0;
          for (int i = 0; i < stakes.length; i++) {
            sum += rounds.get(i).logWealth(-stakes[i], claim);
          }
          return sum >= threshold;
        };
    return refuted.test(most) ? edge(most, Double.MIN_NORMAL, refuted) : most;
  }

  /**
   * Given that μ ≤ {@code most}. No stake depends on the number of runs, so by Ville's inequality
   * the mean wealth of these gamblers reaches 1/α at any time with a probability of at most α.
   */
  double upperAtAnyLook(double most) {
    DoublePredicate refuted =
        claim -> {
          double wealth = BOLD_SHARE * wealthOverThreshold(BOLD_STAKE, claim);
          for (int gambler = 0; gambler < CAREFUL_GAMBLERS; gambler++) {
            double stake = Math.scalb(FIRST_CAREFUL_STAKE, -gambler);
            wealth += (1 - BOLD_SHARE) / CAREFUL_GAMBLERS * wealthOverThreshold(stake, claim);
          }
          return wealth >= 1;
        };
    return refuted.test(most) ? edge(most, Double.MIN_NORMAL, refuted) : most;
  }

  /** Of a gambler who risks this share of the wealth on the heaviest failure. */
  private double wealthOverThreshold(double share, double claim) {
    double logWealth = 0;
    for (Sample round : rounds) {
      logWealth += round.logWealth(-share / round.heaviest(), claim);
    }
    return Math.exp(logWealth - threshold);
  }

  /**
   * The right stake depends on a variance that rare events reveal too late, so the wealth is the
   * mean over gamblers who stake a half, a quarter and so on of it on every run.
   */
  double lower(double most) {
    double[] fractions =
        DoubleStream.iterate(0.5, each -> each == 0.5 || each * runs >= 0.25, each -> each / 2)
            .toArray();
    DoublePredicate refuted =
        claim ->
            Arrays.stream(fractions)
                    .map(each -> Math.exp(logWealth(each / claim, claim) - threshold))
                    .sum()
                >= fractions.length;
    double least = most * 1e-100;
    return least > 0 && refuted.test(least) ? edge(least, most, refuted) : 0;
  }

  private double logWealth(double stake, double claim) {
    return rounds.stream().mapToDouble(round -> round.logWealth(stake, claim)).sum();
  }

  /** The refuted claim that is nearest to the others. */
  private static double edge(double refutedClaim, double otherClaim, DoublePredicate refuted) {
    return Bisection.logarithmicBoundary(otherClaim, refutedClaim, BISECTIONS, refuted);
  }
}
