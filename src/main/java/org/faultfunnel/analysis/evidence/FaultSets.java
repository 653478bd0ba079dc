package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.BasicEvents;

/**
 * The sets of faults and common causes that a campaign's runs can have, as indices of {@link
 * BasicEvents}. Where runs are drawn, those of probability 1 are part of the design, and of no set.
 */
public final class FaultSets implements Serializable {
  /** By size, and then by the job's order. */
  public static final Comparator<BitSet> SMALLEST_FIRST =
      (Comparator<BitSet> & Serializable) FaultSets::compare;

  private final BasicEvents events;
  private final BitSet certain = new BitSet();

  FaultSets(Loop loop, boolean drawn) {
    events = new BasicEvents(loop);
    for (int event = 0; drawn && event < events.all().size(); event++) {
      certain.set(event, events.all().get(event).probability() == 1);
    }
  }

  public BasicEvents events() {
    return events;
  }

  /** No fault first, and then each uncertain one alone, in the job's order. */
  public List<BitSet> singles() {
    List<BitSet> sets = new ArrayList<>(List.of(new BitSet()));
    for (int event = 0; event < events.all().size(); event++) {
      if (events.all().get(event).isUncertain()) {
        BitSet alone = new BitSet();
        alone.set(event);
        sets.add(alone);
      }
    }
    return sets;
  }

  /** All that occurs in a run of this set. */
  public BitSet withCertain(BitSet set) {
    BitSet all = (BitSet) set.clone();
    all.or(certain);
    return all;
  }

  public BitSet withoutCertain(BitSet occurring) {
    BitSet set = (BitSet) occurring.clone();
    set.andNot(certain);
    return set;
  }

  /** Whether all scenarios of the set are the same. */
  public boolean isFixed(BitSet set) {
    return events.isFixed(withCertain(set));
  }

  /** That a run has these faults, and no other. */
  public double probabilityOfJust(BitSet set) {
    double probability = 1;
    for (int event = 0; event < events.all().size(); event++) {
      double own = events.all().get(event).probability();
      probability *= set.get(event) || certain.get(event) ? own : 1 - own;
    }
    return probability;
  }

  /** Such as "rudder1_loss alone", for a set of at most one. */
  public String aloneInWords(BitSet set) {
    if (set.isEmpty()) {
      return certain.isEmpty() ? "no fault" : "no uncertain fault";
    }
    return events.names(set).get(0) + " alone";
  }

  public static boolean isProperSubset(BitSet part, BitSet whole) {
    return part.cardinality() < whole.cardinality() && part.stream().allMatch(whole::get);
  }

  public static BitSet without(BitSet set, int event) {
    BitSet rest = (BitSet) set.clone();
    rest.clear(event);
    return rest;
  }

  private static int compare(BitSet one, BitSet other) {
    int order = Integer.compare(one.cardinality(), other.cardinality());
    for (int i = -1, j = -1; order == 0 && (i = one.nextSetBit(i + 1)) >= 0; ) {
      j = other.nextSetBit(j + 1);
      order = Integer.compare(i, j);
    }
    return order;
  }
}
