package org.faultfunnel.campaign.results;

import java.util.Map;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.analysis.verdict.CampaignVerdict;
import org.faultfunnel.model.job.Job;
import org.jspecify.annotations.Nullable;

/**
 * What a finished campaign showed.
 *
 * @param drawn false if the scenarios came from a user's table
 * @param folder as the user named it
 * @param provenance what the manifest says, as labels and values in the order of showing
 * @param labelled a scenario table's ids and notes
 * @param studyCase its name, if the folder lies in a study's
 */
public record Results(
    Job job,
    boolean drawn,
    CampaignVerdict verdict,
    Summary summary,
    Findings findings,
    String folder,
    Map<String, String> provenance,
    double simulationSeconds,
    LabelledRuns labelled,
    @Nullable String studyCase) {}
