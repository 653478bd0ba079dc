package org.faultfunnel.campaign.results;

import java.util.List;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.analysis.audit.Audit;
import org.faultfunnel.analysis.band.Bands;
import org.faultfunnel.analysis.distribution.ActuatorLimit;
import org.faultfunnel.analysis.distribution.ResultDistributions;
import org.faultfunnel.analysis.effect.Effects;
import org.faultfunnel.analysis.verdict.Conclusions;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.statistics.FaultOrderContribution;

/** All that a report says beyond the summary. */
public record Findings(
    Conclusions conclusions,
    Bands bands,
    Effects effects,
    ResultDistributions distributions,
    List<ActuatorLimit> actuatorLimits,
    List<FaultOrderContribution> orders,
    List<AnnotatedRun> annotatedRuns,
    Audit audit) {
  public List<Verdict> verdicts() {
    return conclusions.verdicts();
  }
}
