package org.faultfunnel.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.search.space.Population;
import org.faultfunnel.search.space.Population.Proposal;
import org.faultfunnel.search.space.SearchSpace;
import org.faultfunnel.search.space.Trial;

/**
 * Looks for the worst scenario: screens combinations of events, halves their number again and
 * again, and refines the last few. Each stage ends when its share of the budget is spent.
 */
public final class Search {
  private static final double SCREENED_BY = 0.3;
  private static final double HALVED_BY = 0.65;
  private static final double REFINED_BY = 0.85;
  private static final int FEWEST_SAMPLES = 4;
  private static final int MOST_SAMPLES = 64;
  private static final int FINALISTS = 4;
  private static final int GENERATION = 128;

  /** {@code maxFaults} counts the events that may or may not occur. */
  public record Limits(int maxFaults, int simulations, long seed) {}

  private final SearchSpace space;
  private final BatchEvaluator evaluator;
  private final Random random; // Its algorithms are specified, so every JVM draws the same.
  private final int budget;
  private final int mostEvents;

  private Search(Loop loop, Objective objective, Limits limits, IntConsumer progress) {
    space = new SearchSpace(loop, SearchSpace.TAIL);
    budget = limits.simulations();
    evaluator = new BatchEvaluator(loop, objective, budget, progress);
    random = new Random(limits.seed());
    mostEvents = Math.min(limits.maxFaults(), space.events());
  }

  /** {@code progress} is told the number of simulations so far. */
  public static SearchResult run(
      Loop loop, Objective objective, Limits limits, IntConsumer progress) {
    return new Search(loop, objective, limits, progress).run();
  }

  private SearchResult run() {
    BigInteger combinations = combinations();
    List<Population> all = screen(combinations);
    List<Integer> sizes = new ArrayList<>();
    for (int size = (all.size() + 1) / 2; size > FINALISTS; size = (size + 1) / 2) {
      sizes.add(size);
    }
    for (int round = 0; round < sizes.size(); round++) {
      double share = SCREENED_BY + (HALVED_BY - SCREENED_BY) * (round + 1) / sizes.size();
      evolve(all, sizes.get(round), share, Trial.BY_GUIDED_COST);
    }
    evolve(all, FINALISTS, REFINED_BY, Trial.BY_GUIDED_COST);
    evolve(all, 2, 1, Trial.BY_COST);
    int tried = (int) all.stream().filter(Population::wasTried).count();
    return evaluator.result(tried, combinations, space.isCut());
  }

  /** Σ C(events, k) for k ≤ mostEvents. */
  private BigInteger combinations() {
    BigInteger term = BigInteger.ONE;
    BigInteger sum = term;
    for (int k = 1; k <= mostEvents; k++) {
      term = term.multiply(BigInteger.valueOf(space.events() - k + 1L));
      term = term.divide(BigInteger.valueOf(k));
      sum = sum.add(term);
    }
    return sum;
  }

  /** All combinations if there is room; otherwise the best of each size, with one more event. */
  private List<Population> screen(BigInteger combinations) {
    int runs = (int) (SCREENED_BY * budget);
    int room = Math.max(1, runs / FEWEST_SAMPLES);
    boolean complete = combinations.compareTo(BigInteger.valueOf(room)) <= 0;
    int samples =
        complete
            ? Math.max(1, Math.min(MOST_SAMPLES, runs / combinations.intValueExact()))
            : FEWEST_SAMPLES;
    List<Population> level = List.of(new Population(new BitSet(), space, random));
    List<Population> all = new ArrayList<>(level);
    advance(level, samples, budget, Trial.BY_GUIDED_COST);
    for (int size = 1; size <= mostEvents; size++) {
      int allowed = complete ? room : Math.max(1, (room - all.size()) / (mostEvents - size + 1));
      level = grown(level, allowed);
      advance(level, samples, budget, Trial.BY_GUIDED_COST);
      all.addAll(level);
    }
    return all;
  }

  private List<Population> grown(List<Population> parents, int allowed) {
    Set<BitSet> children = new LinkedHashSet<>();
    for (Population parent : ranked(parents.stream(), Trial.BY_GUIDED_COST).toList()) {
      for (int event = 0; event < space.events() && children.size() < allowed; event++) {
        BitSet child = parent.combination();
        if (!child.get(event)) {
          child.set(event);
          children.add(child);
        }
      }
    }
    return children.stream().map(child -> new Population(child, space, random)).toList();
  }

  /** Breeds the best {@code count} populations until this share of the budget is spent. */
  private void evolve(List<Population> all, int count, double share, Comparator<Trial> order) {
    int until = (int) (share * budget);
    while (evaluator.simulations() < until) {
      List<Population> open = all.stream().filter(each -> !each.isExhausted()).toList();
      if (open.isEmpty()) {
        return;
      }
      // The best population by the objective itself stays in, whatever its guided cost.
      List<Population> chosen =
          Stream.concat(ranked(open.stream(), Trial.BY_COST).limit(1), ranked(open.stream(), order))
              .distinct()
              .limit(count)
              .toList();
      // Small budgets need small generations, to have enough of them.
      int generation = Math.min(GENERATION, budget / 50);
      advance(chosen, Math.max(1, generation / chosen.size()), until, order);
    }
  }

  private void advance(List<Population> populations, int each, int until, Comparator<Trial> order) {
    List<Proposal> proposals = new ArrayList<>();
    for (Population population : populations) {
      int left = until - evaluator.simulations() - proposals.size();
      proposals.addAll(population.propose(Math.min(each, left), order));
    }
    evaluator.evaluate(proposals);
  }

  /** The best first; those that have no value yet come last. */
  private static Stream<Population> ranked(Stream<Population> all, Comparator<Trial> order) {
    return all.sorted(
        Comparator.comparing(each -> each.best(order).orElse(null), Comparator.nullsLast(order)));
  }
}
