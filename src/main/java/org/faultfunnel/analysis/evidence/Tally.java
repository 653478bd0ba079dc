package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.analysis.Merging;

/**
 * Scenarios, counted by their sets of faults. Beyond a number of sets the largest are counted
 * together, so its size is bounded. No order of adding or merging changes its content.
 */
final class Tally implements Serializable {
  /** Room for all pairs of a hundred faults. */
  static final int MOST_SETS = 10_000;

  private final Criteria criteria;
  private final int mostSets;
  private final TreeMap<BitSet, SetTally> sets = new TreeMap<>(FaultSets.SMALLEST_FIRST);
  private final SetTally largerSets;
  private final Map<BitSet, WorstCase> worstOfSingles = new HashMap<>();
  private final List<Witnesses> witnesses;

  Tally(Criteria criteria, int mostSets) {
    this.criteria = criteria;
    this.mostSets = mostSets;
    largerSets = new SetTally(criteria.size());
    witnesses = Stream.generate(Witnesses::new).limit(criteria.size()).toList();
  }

  /** The set must not change afterwards. */
  void add(BitSet set, Observation run) {
    of(set).add(run);
    trim();
    if (set.cardinality() <= 1) {
      worst(set).add(set, run, criteria.requirementsBroken(run));
    }
    for (int criterion = 0; criterion < criteria.size(); criterion++) {
      if (run.judgement(criterion) == Judgement.FAILS) {
        witnesses.get(criterion).offer(set, run);
      }
    }
  }

  Tally merge(Tally other) {
    other.sets.forEach((set, theirs) -> of(set).merge(theirs));
    largerSets.merge(other.largerSets);
    trim();
    other.worstOfSingles.forEach((set, theirs) -> worst(set).merge(theirs));
    Merging.each(witnesses, other.witnesses, Witnesses::merge);
    return this;
  }

  /** Those that are counted apart, the smallest first. */
  Set<BitSet> sets() {
    return Collections.unmodifiableSet(sets.keySet());
  }

  Tries tries(BitSet set, int criterion, Source source) {
    SetTally own = sets.get(set);
    return own == null ? Tries.NONE : own.tries(criterion, source);
  }

  Tries triesOfLargerSets(int criterion, Source source) {
    return largerSets.tries(criterion, source);
  }

  WorstCase worst(BitSet single) {
    return worstOfSingles.computeIfAbsent(single, absent -> new WorstCase(criteria.metrics()));
  }

  Witnesses witnesses(int criterion) {
    return witnesses.get(criterion);
  }

  private SetTally of(BitSet set) {
    return sets.computeIfAbsent(set, absent -> new SetTally(criteria.size()));
  }

  private void trim() {
    while (sets.size() > mostSets) {
      largerSets.merge(sets.pollLastEntry().getValue());
    }
  }
}
