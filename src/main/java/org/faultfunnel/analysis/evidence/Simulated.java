package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.List;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.model.scenario.Scenario;

/**
 * A scenario that was simulated for the report.
 *
 * @param slacks for each criterion, how far the run was from failing it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Simulated(
    Source source, Scenario scenario, List<Judgement> judgements, double[] slacks, double[] metrics)
    implements Observation, Serializable {
  @Override
  public long run() {
    return scenario.run();
  }

  @Override
  public Judgement judgement(int criterion) {
    return judgements.get(criterion);
  }

  @Override
  public double metric(int metric) {
    return metrics[metric];
  }
}
