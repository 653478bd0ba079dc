package org.faultfunnel.analysis.cause;

import java.util.BitSet;
import java.util.List;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.evidence.Criteria;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.model.job.Severity;
import org.faultfunnel.model.scenario.BasicEvents;

/**
 * Tries every fault and common cause alone, so that one which the campaign never drew is tried too.
 */
public final class SingleFaultSurvey {
  /** Stored and fresh. With no failure, the bound is then under 2 %. */
  private static final int AMPLE_TRIES = 200;

  private SingleFaultSurvey() {}

  /** Adds what the stored runs lack. For a catastrophic requirement it also searches the ranges. */
  public static void complete(Evidence evidence) {
    if (applies(evidence)) {
      evidence.announce("Trying each fault alone");
      evidence.drawUpTo(
          evidence.sets().singles(), AMPLE_TRIES, evidence.allowance().forSingleFaults());
      RangeSearch.search(evidence, evidence.runs().job().requirements());
    }
  }

  /**
   * No fault first, and then the job's order. Empty for a table, and for a job with no uncertain
   * fault.
   */
  public static List<SingleFault> rows(Evidence evidence) {
    List<BitSet> singles = evidence.sets().singles();
    return applies(evidence) && singles.size() > 1
        ? singles.stream().map(set -> row(evidence, set)).toList()
        : List.of();
  }

  /** A campaign of one run is a look at that run, unless a rule needs more. */
  private static boolean applies(Evidence evidence) {
    StoredRuns runs = evidence.runs();
    boolean hasRule =
        runs.job().requirements().stream()
            .anyMatch(each -> each.severity() == Severity.CATASTROPHIC);
    return runs.estimator().isRandomSample()
        && (hasRule || (runs.count() > 1 && evidence.sets().singles().size() > 1));
  }

  private static SingleFault row(Evidence evidence, BitSet set) {
    BasicEvents events = evidence.sets().events();
    return new SingleFault(
        String.join("", events.names(set)),
        set.isEmpty() ? evidence.sets().probabilityOfJust(set) : events.probability(set),
        evidence.conditional(set, Criteria.VIOLATION),
        evidence.runs().job().requirements().stream()
            .map(each -> evidence.conditional(set, evidence.criteria().of(each)))
            .toList(),
        evidence.worst(set).values(),
        evidence.worst(set).scenario());
  }
}
