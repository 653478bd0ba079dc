package org.faultfunnel.analysis.verdict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.faultfunnel.analysis.cause.RangeSearch;
import org.faultfunnel.analysis.evidence.Conditional;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.evidence.Tries;
import org.faultfunnel.model.job.Requirement;
import org.faultfunnel.text.Figures;

/**
 * No single fault or common cause may break a catastrophic requirement, however rare it is. The
 * rule reads every scenario with at most one, whoever simulated it.
 */
record SingleFaultRule(Evidence evidence, Requirement requirement) {
  private static final int MOST_NAMED = 5;

  /** The sets of at most one fault with which some scenario fails. */
  List<BitSet> breaking() {
    return evidence.sets().singles().stream().filter(set -> tries(set).failed() > 0).toList();
  }

  /** The same for scenarios that stopped early, and may fail. */
  List<BitSet> undecided() {
    return evidence.sets().singles().stream().filter(set -> tries(set).undecided() > 0).toList();
  }

  Optional<Caveat> caveat() {
    if (undecided().isEmpty() || !breaking().isEmpty()) {
      return Optional.empty();
    }
    List<String> open = new ArrayList<>();
    for (BitSet set : undecided()) {
      open.add(
          Figures.count(tries(set).undecided()) + " with " + evidence.sets().aloneInWords(set));
    }
    return Optional.of(
        new Caveat(
            Caveat.Reason.SINGLE_FAULT_UNDECIDED,
            requirement.name(),
            "Scenarios with at most one fault stopped early, and may fail it: %s."
                .formatted(Figures.firstOf(open, MOST_NAMED)),
            "Replay them to see why, and mend the model or the ranges."));
  }

  String remark() {
    List<BitSet> breaking = breaking();
    if (breaking.isEmpty()) {
      long tried = evidence.sets().singles().stream().mapToLong(set -> tries(set).runs()).sum();
      return "No single fault or common cause broke it in %s scenarios as long as the campaign's, which include the ends of each one's ranges; that is a search, and no proof."
              .formatted(Figures.count(tried))
          + (RangeSearch.space(evidence.loop()).isCut()
              ? " It cut unbounded ranges: a fault's size where the sampler does, and others at one in a million."
              : "");
    }
    // The job fails with no fault at all, so it may fail with every fault for that reason alone.
    List<BitSet> named =
        breaking.get(0).isEmpty()
            ? breaking.stream().filter(this::isWorseThanNoFault).toList()
            : breaking;
    return "A catastrophic requirement must survive any single fault or common cause, but it fails with %s."
        .formatted(
            Figures.firstOf(
                named.stream()
                    .sorted(Comparator.comparingDouble(set -> -conditional(set).drawn().share()))
                    .map(set -> "%s (%s)".formatted(evidence.sets().aloneInWords(set), proof(set)))
                    .toList(),
                MOST_NAMED));
  }

  private boolean isWorseThanNoFault(BitSet set) {
    return set.isEmpty()
        || conditional(set).probability().lower() > conditional(new BitSet()).probability().upper();
  }

  private String proof(BitSet set) {
    Long run = Objects.requireNonNull(evidence.witnesses(criterion()).get(set)).get(0).storedRun();
    if (run != null) {
      return "run " + run;
    }
    Tries drawn = conditional(set).drawn();
    return drawn.failed() > 0
        ? "%s of %s draws".formatted(Figures.count(drawn.failed()), Figures.count(drawn.runs()))
        : "found by a search";
  }

  private Tries tries(BitSet set) {
    return conditional(set).all();
  }

  private Conditional conditional(BitSet set) {
    return evidence.conditional(set, criterion());
  }

  private int criterion() {
    return evidence.criteria().of(requirement);
  }
}
