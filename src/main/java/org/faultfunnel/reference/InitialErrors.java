package org.faultfunnel.reference;

import org.faultfunnel.model.Loop;

/** Where the errors start in their funnels. */
public final class InitialErrors {
  private InitialErrors() {}

  /**
   * ρ_i at t = 0 for each funnel; 1 or more is outside.
   *
   * @param parameterValues in the order of the loop's parameters
   */
  public static double[] ratios(Loop loop, double[] parameterValues) {
    Instance instance = Instance.of(loop, parameterValues);
    return new ErrorCascade(instance).at(0, instance.initialState()).ratios();
  }
}
