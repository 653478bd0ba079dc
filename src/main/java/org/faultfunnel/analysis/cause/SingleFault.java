package org.faultfunnel.analysis.cause;

import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.evidence.Conditional;
import org.faultfunnel.model.scenario.Scenario;

/**
 * What a fault or common cause does alone. Events of probability 1 occur in every row.
 *
 * @param event its name; empty in the row of no fault
 * @param probability that it occurs
 * @param violations how often the tracking error leaves its funnel
 * @param requirements how often each fails, in the job's order
 * @param worst one value for each of {@link ExtremeScenarios#usualColumns}
 * @param scenario the one with the least margin, among those that break the most requirements
 */
public record SingleFault(
    String event,
    double probability,
    Conditional violations,
    List<Conditional> requirements,
    List<Double> worst,
    Scenario scenario) {
  /** Whether some scenario fails the requirement at this place. */
  public boolean breaks(int requirement) {
    return requirements.get(requirement).all().failed() > 0;
  }

  public long requirementsBroken() {
    return IntStream.range(0, requirements.size()).filter(this::breaks).count();
  }
}
