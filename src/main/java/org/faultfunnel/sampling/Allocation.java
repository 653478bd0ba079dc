package org.faultfunnel.sampling;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Shares the next round's runs among the strata, from what the earlier rounds showed. The shares
 * mix several rules, with the weights below. A rule that applies to no stratum leaves its weight to
 * the others. Any shares give a valid estimate, so these figures only decide how good it is.
 */
public final class Allocation {
  /** In proportion to probability, which makes the upper bound as low as it can be. */
  private static final double BOUND = 0.5;

  /** By Neyman's rule, P·√θ, where violations were seen. */
  private static final double NEYMAN = 0.3;

  private static final double NEYMAN_INNER = 0.02;

  /** Where only inner violations were seen, a rare violation is likely to hide. */
  private static final double NEAR_MISS = 0.05;

  /** For orders 0, 1, 2, 3 and each higher one, to find violations where none was seen yet. */
  private static final double[] EXPLORE = {0.01, 0.02, 0.15, 0.03, 0.005};

  /** Settled strata are known from the census, but are drawn so that stored weights cover them. */
  private static final double SETTLED = 0.01;

  private static final double SETTLED_FAILURES = 0.04;

  /** What a stratum's runs showed. An unresolved run counts as violated. */
  public record Seen(long runs, long violated, long innerViolated) {}

  private final Strata strata;
  private final double[] shares;

  private Allocation(Strata strata) {
    this.strata = strata;
    shares = new double[strata.size()];
  }

  /** {@code seen} is by the index of a stratum. */
  public static Plan extend(Plan plan, IntFunction<Seen> seen) {
    Strata strata = plan.strata();
    Allocation allocation = new Allocation(strata);
    allocation.allocateToOpenStrata(seen);
    // Where the census is all there is, the rest of the first round has to repeat it.
    if (plan.rounds().isEmpty() && plan.censusSize() < strata.size()) {
      return plan.then(allocation.scaledTo(1));
    }
    // A settled fault-free stratum is likely, but its runs tell nothing new. It gets exactly one
    // run in a hundred, so that the weights of every block add up to its probability exactly.
    boolean faultFreeIsSettled =
        strata.size() > 1 && strata.get(0).settled() && strata.get(0).order() == 0;
    IntPredicate settled = i -> strata.get(i).settled() && !(faultFreeIsSettled && i == 0);
    allocation.allocate(SETTLED, settled, allocation::probability);
    IntPredicate failing = settled.and(i -> seen.apply(i).violated() > 0);
    allocation.allocate(SETTLED_FAILURES, failing, allocation::probability);
    double[] shares = allocation.scaledTo(faultFreeIsSettled ? 1 - 1.0 / Plan.SMALL_BLOCK : 1);
    if (faultFreeIsSettled) {
      shares[0] = 1.0 / Plan.SMALL_BLOCK;
    }
    return plan.then(shares);
  }

  private void allocateToOpenStrata(IntFunction<Seen> seen) {
    IntPredicate open = i -> !strata.get(i).settled();
    allocate(BOUND, open, this::probability);
    allocate(NEYMAN, open, i -> neyman(i, seen.apply(i).violated(), seen.apply(i).runs()));
    IntToDoubleFunction inner = i -> neyman(i, seen.apply(i).innerViolated(), seen.apply(i).runs());
    allocate(NEYMAN_INNER, open, inner);
    allocate(NEAR_MISS, open.and(i -> seen.apply(i).violated() == 0), inner);
    for (int each = 0; each <= strata.get(strata.size() - 1).order(); each++) {
      int order = each;
      IntPredicate ofOrder = open.and(i -> strata.get(i).order() == order);
      double part = EXPLORE[Math.min(order, EXPLORE.length - 1)] / 2;
      allocate(part, ofOrder, i -> 1);
      allocate(part, ofOrder, this::probability);
    }
  }

  private double probability(int stratum) {
    return strata.get(stratum).probability();
  }

  private double neyman(int stratum, long failures, long runs) {
    return failures == 0 ? 0 : probability(stratum) * Math.sqrt((double) failures / (double) runs);
  }

  private void allocate(double part, IntPredicate among, IntToDoubleFunction size) {
    double[] sizes =
        IntStream.range(0, shares.length)
            .mapToDouble(i -> among.test(i) ? size.applyAsDouble(i) : 0)
            .toArray();
    double total = sum(sizes);
    for (int i = 0; total > 0 && i < shares.length; i++) {
      shares[i] += part * (sizes[i] / total);
    }
  }

  private double[] scaledTo(double total) {
    double sum = sum(shares);
    return Arrays.stream(shares).map(share -> total * (share / sum)).toArray();
  }

  /** In a fixed order, since a stream's compensated sum has changed between versions of Java. */
  private static double sum(double[] values) {
    return Arrays.stream(values).reduce(0, Double::sum);
  }
}
