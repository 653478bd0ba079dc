package org.faultfunnel.analysis.cause;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.evidence.FaultSets;
import org.faultfunnel.analysis.evidence.Witness;
import org.faultfunnel.statistics.Estimate;

/**
 * The sets of faults that one criterion's failing scenarios were reduced to, and which of them are
 * causes.
 */
final class Explanations {
  /** A set that holds a smaller cause is listed if it is shown to fail this many times as often. */
  private static final double AGGRAVATION = 2;

  final int criterion;
  private final Evidence evidence;

  /** With a scenario that fails with the set, and did not with less. */
  private final TreeMap<BitSet, Witness> examples = new TreeMap<>(FaultSets.SMALLEST_FIRST);

  private final Set<Witness> examined = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<BitSet> examinedSets = new HashSet<>();

  Explanations(Evidence evidence, int criterion) {
    this.evidence = evidence;
    this.criterion = criterion;
  }

  /**
   * Of each set that is not yet known to be needed, the unexamined ones among its first witnesses.
   */
  List<Witness> unexamined(int mostFaults, int ofEachSet) {
    return evidence.witnesses(criterion).entrySet().stream()
        .filter(
            set -> set.getKey().cardinality() <= mostFaults && !examples.containsKey(set.getKey()))
        .flatMap(set -> set.getValue().stream().limit(ofEachSet))
        .filter(witness -> !examined.contains(witness))
        .toList();
  }

  void note(Witness witness, BitSet reduced) {
    examined.add(witness);
    examinedSets.add(witness.faults());
    examples.merge(
        reduced,
        witness,
        (old, other) -> old.storedRun() == null && other.storedRun() != null ? other : old);
  }

  Witness example(BitSet set) {
    Witness reduced = examples.get(set);
    return reduced != null
        ? reduced
        : Objects.requireNonNull(evidence.witnesses(criterion).get(set)).get(0);
  }

  /** Whether each combination that failed in a stored run was taken apart at least once. */
  boolean isComplete() {
    return evidence.hasAllWitnesses(criterion)
        && evidence.witnesses(criterion).entrySet().stream()
            .filter(set -> set.getValue().get(0).storedRun() != null)
            .allMatch(
                set -> examinedSets.contains(set.getKey()) || examples.containsKey(set.getKey()));
  }

  /** All that were needed in some scenario, the smallest first. */
  List<BitSet> found() {
    return List.copyOf(examples.keySet());
  }

  /** Those that hold no other. The empty set does not count, since it would hide them all. */
  List<BitSet> minimal() {
    List<BitSet> minimal = new ArrayList<>();
    for (BitSet set : examples.keySet()) {
      if (causesWithin(set, minimal).findAny().isEmpty()) {
        minimal.add(set);
      }
    }
    return minimal;
  }

  /** The minimal sets, and those that are shown to be much worse than their parts. */
  List<BitSet> causes() {
    TreeSet<BitSet> candidates = new TreeSet<>(FaultSets.SMALLEST_FIRST);
    candidates.addAll(examples.keySet());
    if (!evidence.runs().estimator().isRandomSample()) {
      return minimal();
    }
    double withoutFault = conditional(new BitSet()).upper();
    evidence.sets().singles().stream()
        .filter(set -> conditional(set).lower() > withoutFault)
        .forEach(candidates::add);
    List<BitSet> causes = new ArrayList<>();
    for (BitSet set : candidates) {
      double lower = conditional(set).lower();
      if (causesWithin(set, causes)
          .allMatch(part -> lower > AGGRAVATION * conditional(part).upper())) {
        causes.add(set);
      }
    }
    return causes;
  }

  private Estimate conditional(BitSet set) {
    return evidence.conditional(set, criterion).probability();
  }

  private static Stream<BitSet> causesWithin(BitSet set, List<BitSet> causes) {
    return causes.stream().filter(part -> !part.isEmpty() && FaultSets.isProperSubset(part, set));
  }
}
