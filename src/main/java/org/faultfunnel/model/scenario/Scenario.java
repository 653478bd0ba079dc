package org.faultfunnel.model.scenario;

import java.io.Serializable;
import java.util.Map;

/**
 * What one run is given.
 *
 * @param values one for each column of the {@link ScenarioLayout}; NaN in all the fields of a fault
 *     that does not occur
 * @param weight the likelihood ratio, 1 in plain sampling
 * @param labels a scenario table's ids and notes, by column and in its order. No result depends on
 *     them.
 */
@SuppressWarnings("ArrayRecordComponent") // Made millions of times, and never compared.
public record Scenario(long run, double[] values, double weight, Map<String, String> labels)
    implements Serializable {
  public Scenario(long run, double[] values, double weight) {
    this(run, values, weight, Map.of());
  }

  public Scenario withLabels(Map<String, String> others) {
    return new Scenario(run, values, weight, others);
  }
}
