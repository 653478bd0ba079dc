package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;

/**
 * Outputs of one relative degree, which share a norm and a cascade of funnels.
 *
 * @param outputs rising indices into the plant's outputs
 * @param funnels one for each of e_0 to e_(r−1)
 */
public record OutputGroup(List<Integer> outputs, List<Funnel> funnels) implements Serializable {
  public OutputGroup {
    outputs = outputs.stream().sorted().toList();
    funnels = List.copyOf(funnels);
  }

  public List<String> outputNames(Plant plant) {
    return outputs.stream().map(plant.outputs()::get).toList();
  }
}
