package org.faultfunnel.campaign;

import java.util.Map;
import org.faultfunnel.analysis.Findings;
import org.faultfunnel.model.Job;

/**
 * What a finished campaign showed.
 *
 * @param drawn false if the scenarios came from a user's table
 * @param folder as the user named it
 * @param provenance what the manifest says, as labels and values in the order of showing
 */
public record Results(
    Job job,
    boolean drawn,
    Summary summary,
    Findings findings,
    String folder,
    Map<String, String> provenance,
    double simulationSeconds) {}
