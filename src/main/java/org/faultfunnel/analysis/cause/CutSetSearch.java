package org.faultfunnel.analysis.cause;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.evidence.Conditional;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.evidence.FaultSets;
import org.faultfunnel.analysis.evidence.Source;
import org.faultfunnel.analysis.evidence.Witness;
import org.faultfunnel.statistics.Estimate;

/**
 * Finds the minimal sets of faults behind the failures of every criterion: reduces failing
 * scenarios, probes the subsets of what that gave, and draws more of the sets that few stored runs
 * have. See docs/statistics.md.
 */
public final class CutSetSearch {
  /** Beyond this, the search would take long to tell little more. */
  private static final long MOST_SIMULATIONS = 100_000;

  private static final int TRIES_OF_A_SUBSET = 200;
  private static final int TRIES_OF_A_CAUSE = 2_000;
  private static final int EVERY = Integer.MAX_VALUE;

  private final Evidence evidence;
  private final FaultSets sets;
  private final List<Explanations> all;

  private CutSetSearch(Evidence evidence) {
    this.evidence = evidence;
    sets = evidence.sets();
    all =
        IntStream.range(0, evidence.criteria().size())
            .mapToObj(criterion -> new Explanations(evidence, criterion))
            .toList();
  }

  /** For each of the {@link Criteria}. Nothing may add to the evidence afterwards. */
  public static List<CutSets> of(Evidence evidence) {
    return new CutSetSearch(evidence).search();
  }

  private List<CutSets> search() {
    evidence.announce("Finding causes");
    long budget = Math.min(MOST_SIMULATIONS, evidence.allowance().forCutSets());
    long start = evidence.simulations();
    LongUnaryOperator leftOfTenths =
        tenths -> start + budget * tenths / 10 - evidence.simulations();
    explainSingleFaults();
    reduce(2, 1, leftOfTenths.applyAsLong(3));
    reduce(EVERY, 1, leftOfTenths.applyAsLong(4));
    reduce(EVERY, EVERY, leftOfTenths.applyAsLong(5));
    if (evidence.runs().estimator().isRandomSample()) {
      probeSubsets(() -> leftOfTenths.applyAsLong(6));
      evidence.drawUpTo(union(Explanations::found), TRIES_OF_A_SUBSET, leftOfTenths.applyAsLong(8));
      evidence.drawUpTo(
          union(Explanations::causes), TRIES_OF_A_CAUSE, leftOfTenths.applyAsLong(10));
    }
    explainSingleFaults();
    return all.stream().map(this::listed).toList();
  }

  /** Whatever it costs, since the table of single faults shows these failures too. */
  private void explainSingleFaults() {
    long before;
    do {
      before = evidence.simulations();
      reduce(1, 1, Long.MAX_VALUE);
      reduce(1, EVERY, Long.MAX_VALUE);
    } while (evidence.simulations() > before);
  }

  /**
   * Takes apart the first witnesses of each set, the smallest sets first, for all criteria at once.
   */
  private void reduce(int mostFaults, int ofEachSet, long allowed) {
    BitSet certain = sets.withCertain(new BitSet());
    List<ScenarioReduction> waiting = new ArrayList<>();
    for (Explanations own : all) {
      List<BitSet> known = own.minimal();
      for (Witness witness : own.unexamined(mostFaults, ofEachSet)) {
        waiting.add(
            new ScenarioReduction(own.criterion, witness, witness.faults(), certain, known));
      }
    }
    waiting.sort(
        Comparator.<ScenarioReduction>comparingInt(each -> each.witness.faults().cardinality())
            .thenComparingDouble(each -> -sets.events().probability(each.witness.faults())));
    int count = 0;
    for (long cost = 0; count < waiting.size() && cost < allowed; count++) {
      cost += waiting.get(count).witness.faults().cardinality();
    }
    List<ScenarioReduction> taken = waiting.subList(0, count);
    ScenarioReduction.complete(taken, sets.events(), evidence::seek);
    taken.forEach(each -> all.get(each.criterion).note(each.witness, each.result()));
  }

  /** A set that was minimal in its scenario may have a subset that suffices with other values. */
  private void probeSubsets(LongSupplier allowed) {
    Set<BitSet> probed = new HashSet<>(sets.singles());
    while (allowed.getAsLong() > 0) {
      List<BitSet> subsets =
          union(Explanations::minimal).stream()
              .flatMap(set -> set.stream().mapToObj(event -> FaultSets.without(set, event)))
              .filter(probed::add)
              .limit(allowed.getAsLong())
              .toList();
      if (subsets.isEmpty()) {
        return;
      }
      evidence.drawUpTo(subsets, TRIES_OF_A_SUBSET, allowed.getAsLong() * 2 / 3);
      reduce(
          subsets.stream().mapToInt(BitSet::cardinality).max().orElseThrow(),
          1,
          allowed.getAsLong());
    }
  }

  private List<BitSet> union(Function<Explanations, List<BitSet>> ofOne) {
    return all.stream().flatMap(own -> ofOne.apply(own).stream()).distinct().toList();
  }

  private CutSets listed(Explanations own) {
    // A cause is also named by the certain faults that its example cannot do without.
    List<BitSet> causes = own.causes();
    BitSet certain = sets.withCertain(new BitSet());
    List<ScenarioReduction> ofCertain =
        causes.stream()
            .map(
                set ->
                    new ScenarioReduction(own.criterion, own.example(set), certain, set, List.of()))
            .toList();
    ScenarioReduction.complete(ofCertain, sets.events(), evidence::probe);
    List<CutSets.CutSet> listed =
        IntStream.range(0, causes.size())
            .mapToObj(i -> cutSet(own, causes.get(i), ofCertain.get(i).result()))
            .sorted(Comparator.comparingDouble(CutSetSearch::rank).reversed())
            .toList();
    return new CutSets(
        listed, evidence.total(own.criterion, Source.STORED).failed(), !own.isComplete());
  }

  private CutSets.CutSet cutSet(Explanations own, BitSet set, BitSet neededCertain) {
    BitSet named = (BitSet) set.clone();
    named.or(neededCertain);
    Conditional tried = evidence.conditional(set, own.criterion);
    Estimate given =
        evidence.runs().estimator().isRandomSample() ? tried.probability() : Estimate.NONE;
    return new CutSets.CutSet(
        sets.events().names(named),
        given.times(sets.events().probability(set)),
        given,
        tried,
        own.example(set).storedRun());
  }

  /**
   * A set of which no draw failed ranks as if half a one had. Those of a table keep their order.
   */
  private static double rank(CutSets.CutSet set) {
    Estimate probability = set.probability();
    return Double.isNaN(probability.value()) ? probability.upper() / 7 : probability.value();
  }
}
