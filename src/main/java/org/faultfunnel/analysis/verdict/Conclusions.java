package org.faultfunnel.analysis.verdict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.cause.CutSetSearch;
import org.faultfunnel.analysis.cause.CutSets;
import org.faultfunnel.analysis.cause.SingleFault;
import org.faultfunnel.analysis.cause.SingleFaultSurvey;
import org.faultfunnel.analysis.evidence.Criteria;
import org.faultfunnel.analysis.evidence.Evidence;
import org.faultfunnel.analysis.evidence.RequirementTally;
import org.faultfunnel.model.job.Requirement;

/**
 * What one body of evidence says.
 *
 * @param verdicts in the job's order
 * @param cutSets of the violations
 * @param causes the cut sets of each requirement that some scenario fails, by its name
 * @param simulations what it took beside the stored runs
 */
public record Conclusions(
    List<Verdict> verdicts,
    CutSets cutSets,
    Map<String, CutSets> causes,
    List<SingleFault> singleFaults,
    long simulations) {
  /**
   * First every analysis adds to the evidence, and only then is anything read from it.
   *
   * @param isFurtherLook whether these draws were judged before, at another number of runs
   */
  public static Conclusions of(Evidence evidence, boolean isFurtherLook) {
    SingleFaultSurvey.complete(evidence);
    List<Requirement> passingSeverities =
        evidence.requirements().stream()
            .filter(each -> RequirementJudge.needsWatch(evidence, each, isFurtherLook))
            .map(RequirementTally::requirement)
            .toList();
    Map<Requirement, Caveat> ofLateFaults = LateFaultWatch.caveats(evidence, passingSeverities);
    List<CutSets> cutSets = CutSetSearch.of(evidence);

    List<Verdict> verdicts = new ArrayList<>();
    Map<String, CutSets> causes = new LinkedHashMap<>();
    for (RequirementTally tally : evidence.requirements()) {
      Requirement requirement = tally.requirement();
      verdicts.add(
          RequirementJudge.judge(evidence, tally, isFurtherLook, ofLateFaults.get(requirement)));
      CutSets own = cutSets.get(evidence.criteria().of(requirement));
      if (own.failed() > 0 || !own.sets().isEmpty()) {
        causes.put(requirement.name(), own);
      }
    }
    return new Conclusions(
        verdicts,
        cutSets.get(Criteria.VIOLATION),
        causes,
        SingleFaultSurvey.rows(evidence),
        evidence.simulations());
  }
}
