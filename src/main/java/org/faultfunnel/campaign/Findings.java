package org.faultfunnel.campaign;

import java.util.List;
import org.faultfunnel.analysis.AnnotatedRun;
import org.faultfunnel.analysis.audit.Audit;
import org.faultfunnel.analysis.cause.CutSets;
import org.faultfunnel.analysis.distribution.ResultDistributions;
import org.faultfunnel.analysis.effect.Effects;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.statistics.FaultOrderContribution;

/** All that a report says beyond the summary. */
public record Findings(
    List<Verdict> verdicts,
    CutSets cutSets,
    Effects effects,
    ResultDistributions distributions,
    List<FaultOrderContribution> orders,
    List<AnnotatedRun> annotatedRuns,
    Audit audit) {}
