package org.faultfunnel.analysis.cause;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.analysis.evidence.FaultSets;
import org.faultfunnel.analysis.evidence.Simulated;
import org.faultfunnel.analysis.evidence.Witness;
import org.faultfunnel.model.scenario.BasicEvents;
import org.faultfunnel.model.scenario.Scenario;

/**
 * Takes faults out of one failing scenario, until the removal of any other would end the failure.
 * Sets that explained other scenarios are tried first, since one of them mostly does.
 */
final class ScenarioReduction {
  private static final int MOST_GUESSES = 6;

  final int criterion;
  final Witness witness;

  /** The faults that stay in every trial. */
  private final BitSet kept;

  private final Deque<BitSet> guesses = new ArrayDeque<>();
  private final Deque<Integer> untried = new ArrayDeque<>();
  private final List<Integer> needed = new ArrayList<>();
  private BitSet failing;

  ScenarioReduction(
      int criterion, Witness witness, BitSet removable, BitSet kept, Collection<BitSet> known) {
    this.criterion = criterion;
    this.witness = witness;
    this.kept = kept;
    failing = removable;
    failing.stream().forEach(untried::add);
    known.stream()
        .filter(set -> !set.isEmpty() && FaultSets.isProperSubset(set, removable))
        .limit(MOST_GUESSES)
        .forEach(guesses::add);
  }

  /** All reductions advance together, so that each round fills the kernel's lanes. */
  static void complete(
      List<ScenarioReduction> all,
      BasicEvents events,
      Function<List<Scenario>, List<Simulated>> simulator) {
    for (List<ScenarioReduction> open = open(all); !open.isEmpty(); open = open(open)) {
      List<Simulated> results =
          simulator.apply(open.stream().map(each -> each.nextScenario(events)).toList());
      for (int i = 0; i < open.size(); i++) {
        ScenarioReduction each = open.get(i);
        each.learn(results.get(i).judgement(each.criterion) == Judgement.FAILS);
      }
    }
  }

  /** What is left of the removable faults. */
  BitSet result() {
    return failing;
  }

  private static List<ScenarioReduction> open(List<ScenarioReduction> reductions) {
    return reductions.stream().filter(each -> !each.untried.isEmpty()).toList();
  }

  private Scenario nextScenario(BasicEvents events) {
    BitSet occurring = (BitSet) trial().clone();
    occurring.or(kept);
    return events.only(witness.scenario(), occurring);
  }

  private BitSet trial() {
    return guesses.isEmpty() ? FaultSets.without(failing, untried.element()) : guesses.element();
  }

  private void learn(boolean fails) {
    if (fails) {
      failing = trial();
    }
    if (!guesses.isEmpty()) {
      guesses.remove();
      if (fails) {
        untried.clear();
      }
    } else if (fails) {
      // One fault can mask another, so what seemed needed before may not be now.
      untried.remove();
      untried.addAll(needed);
      needed.clear();
    } else {
      needed.add(untried.remove());
    }
  }
}
