package org.faultfunnel.analysis.cause;

import java.io.Serializable;
import java.util.List;
import org.faultfunnel.model.Scenario;

/**
 * What a fault or common cause does alone. Events of probability 1 occur in every row.
 *
 * @param event its name; empty in the row of no fault
 * @param stored the stored runs that have just this event
 * @param fresh the further scenarios that were drawn with it
 * @param worst one value for each of {@link ExtremeScenarios#usualColumns}
 * @param broken the names of the requirements that some scenario fails
 * @param unfinished whether some scenario stopped early
 * @param scenario the one with the least margin, among those that break the most requirements
 */
public record SingleFault(
    String event,
    long stored,
    int fresh,
    List<Double> worst,
    List<String> broken,
    boolean unfinished,
    Scenario scenario)
    implements Serializable {}
