package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The scenarios that fail one criterion and are worth taking apart: a few of each set of faults,
 * for the sets with the fewest. The same ones are kept in whatever order they are offered.
 */
final class Witnesses implements Serializable {
  static final int MOST_ALIKE = 12;
  private static final int MOST_SETS = 1500;

  private final TreeMap<BitSet, List<Witness>> bySet = new TreeMap<>(FaultSets.SMALLEST_FIRST);

  void offer(BitSet faults, Observation run) {
    List<Witness> alike = alike(faults);
    boolean comesTooLate =
        alike.size() == MOST_ALIKE
            && alike.get(MOST_ALIKE - 1).source() == Source.STORED
            && alike.get(MOST_ALIKE - 1).scenario().run() < run.run();
    if (!comesTooLate) {
      keep(alike, new Witness(faults, run.source(), run.scenario()));
    }
  }

  void merge(Witnesses other) {
    other.bySet.forEach((faults, theirs) -> theirs.forEach(each -> keep(alike(faults), each)));
  }

  /** The smallest sets first. */
  Map<BitSet, List<Witness>> bySet() {
    return Collections.unmodifiableMap(bySet);
  }

  /** Whether every set that failed has a witness. */
  boolean isWhole() {
    return bySet.size() < MOST_SETS;
  }

  private List<Witness> alike(BitSet faults) {
    List<Witness> alike = bySet.computeIfAbsent(faults, absent -> new ArrayList<>());
    // A single fault is never dropped, since a rule rests on it.
    if (bySet.size() > MOST_SETS && bySet.lastKey().cardinality() > 1) {
      bySet.pollLastEntry();
    }
    return alike;
  }

  private static void keep(List<Witness> alike, Witness witness) {
    int place = Collections.binarySearch(alike, witness, Witness.PREFERRED_FIRST);
    if (place < 0) {
      alike.add(-place - 1, witness);
    }
    if (alike.size() > MOST_ALIKE) {
      alike.remove(MOST_ALIKE);
    }
  }
}
