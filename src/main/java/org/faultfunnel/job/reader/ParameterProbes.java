package org.faultfunnel.job.reader;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.faultfunnel.model.Parameter;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.sampling.Distributions;

/** The values of the parameters at which a job is tried before a campaign. */
final class ParameterProbes {
  private static final int JOINT_DRAWS = 16;
  private static final double[] SHARES = {1e-6, 0.3, 1 - 1e-6};

  private ParameterProbes() {}

  /** The nominal values; then each drawn parameter moved alone; then all moved together. */
  static Set<Map<String, Double>> of(List<Parameter> parameters, SplittableRandom random) {
    Map<String, Double> nominal = new LinkedHashMap<>();
    parameters.forEach(parameter -> nominal.put(parameter.name(), parameter.nominal()));
    Set<Map<String, Double>> probes = new LinkedHashSet<>(List.of(nominal));
    Map<String, Quantity.Drawn> drawn = new LinkedHashMap<>();
    for (Parameter parameter : parameters) {
      if (parameter.quantity() instanceof Quantity.Drawn distribution) {
        drawn.put(parameter.name(), distribution);
        for (double share : SHARES) {
          Map<String, Double> probe = new LinkedHashMap<>(nominal);
          probe.put(parameter.name(), Distributions.quantile(distribution, share));
          probes.add(probe);
        }
      }
    }
    for (int i = 0; i < JOINT_DRAWS; i++) {
      Map<String, Double> probe = new LinkedHashMap<>(nominal);
      drawn.forEach(
          (name, law) -> probe.put(name, Distributions.quantile(law, random.nextDouble())));
      probes.add(probe);
    }
    return probes;
  }
}
