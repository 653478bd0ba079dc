package org.faultfunnel.campaign;

import java.util.List;
import java.util.Map;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.analysis.audit.Audit;
import org.faultfunnel.analysis.band.Bands;
import org.faultfunnel.analysis.cause.CutSets;
import org.faultfunnel.analysis.cause.SingleFault;
import org.faultfunnel.analysis.distribution.ResultDistributions;
import org.faultfunnel.analysis.effect.Effects;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.statistics.FaultOrderContribution;

/**
 * All that a report says beyond the summary.
 *
 * @param cutSets of the violations
 * @param causes the cut sets of each requirement that has failing runs, by its name
 */
public record Findings(
    List<Verdict> verdicts,
    CutSets cutSets,
    Map<String, CutSets> causes,
    List<SingleFault> singleFaults,
    Bands bands,
    Effects effects,
    ResultDistributions distributions,
    List<FaultOrderContribution> orders,
    List<AnnotatedRun> annotatedRuns,
    Audit audit) {}
