package org.faultfunnel.analysis.cause;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.faultfunnel.analysis.Failure;
import org.faultfunnel.analysis.cause.CutSetCandidates.Suspect;
import org.faultfunnel.model.Events;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.simulation.Kernel;

/**
 * Takes events out of one violated run, until the removal of any other would end the violation.
 * Sets that explained other runs are tried first, since one of them mostly does.
 */
final class ScenarioReduction {
  private static final int MOST_GUESSES = 6;

  record Result(long run, BitSet events, int simulations) implements Serializable {}

  private final Suspect suspect;
  private final Deque<BitSet> guesses = new ArrayDeque<>();
  private final Deque<Integer> untried = new ArrayDeque<>();
  private final List<Integer> needed = new ArrayList<>();
  private BitSet violating;
  private int simulations;

  private ScenarioReduction(Suspect suspect, List<BitSet> known) {
    this.suspect = suspect;
    violating = suspect.events();
    violating.stream().forEach(untried::add);
    known.stream()
        .filter(set -> isProperSubset(set, suspect.events()))
        .limit(MOST_GUESSES)
        .forEach(guesses::add);
  }

  /** All reductions advance together, so that each round fills the kernel's lanes. */
  static List<Result> of(
      Kernel kernel, Failure failure, Events events, List<Suspect> suspects, List<BitSet> known) {
    List<ScenarioReduction> all =
        suspects.stream().map(each -> new ScenarioReduction(each, known)).toList();
    for (List<ScenarioReduction> open = open(all); !open.isEmpty(); open = open(open)) {
      List<Scenario> trials =
          open.stream().map(each -> events.only(each.suspect.scenario(), each.trial())).toList();
      List<Failure.Judgement> judgements = failure.simulate(kernel, trials);
      for (int i = 0; i < open.size(); i++) {
        open.get(i).learn(judgements.get(i) == Failure.Judgement.FAILS);
      }
    }
    return all.stream()
        .map(each -> new Result(each.suspect.scenario().run(), each.violating, each.simulations))
        .toList();
  }

  static boolean isProperSubset(BitSet part, BitSet whole) {
    return part.cardinality() < whole.cardinality() && part.stream().allMatch(whole::get);
  }

  static BitSet without(BitSet set, int event) {
    BitSet rest = (BitSet) set.clone();
    rest.clear(event);
    return rest;
  }

  private static List<ScenarioReduction> open(List<ScenarioReduction> reductions) {
    return reductions.stream().filter(each -> !each.untried.isEmpty()).toList();
  }

  private BitSet trial() {
    return guesses.isEmpty() ? without(violating, untried.element()) : guesses.element();
  }

  private void learn(boolean violated) {
    simulations++;
    if (violated) {
      violating = trial();
    }
    if (!guesses.isEmpty()) {
      guesses.remove();
      if (violated) {
        untried.clear();
      }
    } else if (violated) {
      // One fault can mask another, so what seemed needed before may not be now.
      untried.remove();
      untried.addAll(needed);
      needed.clear();
    } else {
      needed.add(untried.remove());
    }
  }
}
