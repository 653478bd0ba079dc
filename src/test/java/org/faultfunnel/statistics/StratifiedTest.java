package org.faultfunnel.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.sampling.Allocation;
import org.faultfunnel.sampling.Allocation.Seen;
import org.faultfunnel.sampling.Plan;
import org.faultfunnel.sampling.Strata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole adaptive campaigns on problems whose answer is a closed form. */
class StratifiedTest {
  private static final int REPEATS = 1000;

  /** {@code conditional} is the probability of a failure, given the events that occur. */
  record Problem(
      String name, Strata strata, ToDoubleFunction<BitSet> conditional, double exact, int runs) {
    @Override
    public String toString() {
      return name;
    }
  }

  record Campaign(Estimate estimate, double weightedMean) {}

  static Stream<Problem> problems() {
    return Stream.of(
        pair("a pair, 1e-3", 6, 0.05, 0.4, 1000),
        pair("a pair, 1e-6, ending within a block", 6, 1e-3, 1, 1237),
        pair("a pair, 1e-10", 8, 2e-5, 0.25, 2000),
        // The hard case for an upper bound: most campaigns see this failure once or never.
        new Problem(
            "a seldom fatal single fault, 1e-7",
            strata(4, 1e-4),
            set -> set.get(0) ? 1e-3 : 0,
            1e-7,
            4000),
        new Problem(
            "no fault needed, 2e-3",
            new Strata(new double[] {1e-3, 1e-3}, set -> false),
            set -> 2e-3,
            2e-3,
            1000),
        // Twenty faults: their quadruples share one stratum.
        new Problem(
            "four of the first ten, 2e-10",
            strata(20, 1e-3),
            set -> set.get(0, 10).cardinality() >= 4 ? 1 : 0,
            atLeast(4, 10, 1e-3),
            2000));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void hasNoBiasAndItsBoundsCover(Problem problem) {
    List<Estimate> estimates =
        IntStream.range(0, REPEATS)
            .parallel()
            .mapToObj(seed -> run(problem, seed).estimate())
            .toList();
    double[] ratios =
        estimates.stream().mapToDouble(each -> each.value() / problem.exact()).toArray();
    double mean = Arrays.stream(ratios).sum() / REPEATS;
    double error =
        Math.sqrt(Arrays.stream(ratios).map(each -> Math.pow(each - mean, 2)).sum()) / REPEATS;
    long tooLow = estimates.stream().filter(each -> each.upper() < problem.exact()).count();
    long tooHigh = estimates.stream().filter(each -> each.lower() > problem.exact()).count();

    assertThat(error).isLessThan(0.05);
    assertThat(mean).isCloseTo(1, within(3.5 * error));
    assertThat(tooLow).isLessThanOrEqualTo(REPEATS / 20);
    assertThat(tooHigh).isLessThanOrEqualTo(REPEATS / 20);
  }

  @Test
  void theEstimateIsTheMeanOfTheStoredWeights() {
    Campaign campaign = run(pair("", 6, 1e-3, 0.5, 3000), 1);
    assertThat(campaign.estimate().value())
        .isPositive()
        .isCloseTo(campaign.weightedMean(), withinPercentage(1e-9));
  }

  @Test
  void withNoFailureTheBoundIsNearThatOfThePooledFaults() {
    // Were all runs spent on them, the rule of three would give 16e-5 · 3 / runs. Half of them are.
    Estimate estimate = run(new Problem("", strata(16, 1e-5), set -> 0, 0, 50_000), 1).estimate();
    assertThat(estimate.upper() / (16e-5 * 3 / 50_000)).isBetween(1.0, 2.0);
    assertThat(estimate.lower()).isZero();
  }

  @Test
  void worksForAHundredFaults() {
    Problem problem =
        new Problem(
            "",
            strata(100, 1e-4),
            set -> set.get(0, 30).cardinality() >= 3 ? 1 : 0,
            atLeast(3, 30, 1e-4),
            50_000);
    Estimate estimate = run(problem, 1).estimate();
    assertThat(problem.exact()).isBetween(estimate.lower(), estimate.upper());
    assertThat(estimate.value()).isCloseTo(problem.exact(), withinPercentage(25));
  }

  @Test
  void oneRunSettlesAStratumWithNothingRandom() {
    Strata strata = new Strata(new double[] {1e-3, 1e-4, 1e-5}, set -> true);
    ToDoubleFunction<BitSet> lastTwo = set -> set.get(1) && set.get(2) ? 1 : 0;
    Estimate settled = run(new Problem("", strata, lastTwo, 1e-9, 8), 1).estimate();
    assertThat(List.of(settled.value(), settled.lower(), settled.upper()))
        .allSatisfy(each -> assertThat(each).isCloseTo(1e-9, withinPercentage(1e-9)));
    // Four runs reach no pair, whose probabilities are then added whole.
    assertThat(run(new Problem("", strata, lastTwo, 1e-9, 4), 1).estimate().upper())
        .isCloseTo(1e-7 + 1e-8 + 1e-9 - 2e-12, withinPercentage(1e-9));
  }

  private static Problem pair(String name, int events, double each, double conditional, int runs) {
    return new Problem(
        name,
        strata(events, each),
        set -> set.get(0) && set.get(1) ? conditional : 0,
        each * each * conditional,
        runs);
  }

  private static Strata strata(int events, double each) {
    double[] probabilities = new double[events];
    Arrays.fill(probabilities, each);
    return new Strata(probabilities, BitSet::isEmpty);
  }

  /** The binomial tail, summed from its small end. */
  private static double atLeast(int least, int events, double each) {
    double term = Math.pow(1 - each, events);
    double sum = 0;
    for (int k = 1; k <= events; k++) {
      term *= (events - k + 1.0) / k * each / (1 - each);
      sum += k >= least ? term : 0;
    }
    return sum;
  }

  private static Campaign run(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Strata strata = problem.strata();
    Plan plan = new Plan(strata, seed);
    long[] runs = new long[strata.size()];
    long[] failures = new long[strata.size()];
    BitSet failed = new BitSet();
    double weights = 0;
    for (int run = 0; run < problem.runs(); run++) {
      if (run == plan.end()) {
        plan = Allocation.extend(plan, stratum -> new Seen(runs[stratum], failures[stratum], 0));
      }
      int stratum = plan.stratum(run);
      runs[stratum]++;
      BitSet events = strata.draw(stratum, event -> random.nextDouble());
      if (random.nextDouble() < problem.conditional().applyAsDouble(events)) {
        failures[stratum]++;
        failed.set(run);
        weights += plan.weight(plan.round(run), stratum);
      }
    }
    Stratified estimator = new Stratified(plan, problem.runs());
    Count count = new Count();
    failed.stream().forEach(run -> count.add(estimator.cell(run)));
    return new Campaign(estimator.probability(count, 0.95), weights / problem.runs());
  }
}
