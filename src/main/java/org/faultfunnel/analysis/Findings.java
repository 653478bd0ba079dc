package org.faultfunnel.analysis;

import java.util.List;

/** All that a report says beyond the summary. */
public record Findings(
    List<Verdict> verdicts,
    CutSets cutSets,
    Effects effects,
    Distributions distributions,
    List<OrderShare> orders,
    List<Story> stories,
    Audit audit) {}
