package org.faultfunnel.reference.loop;

import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Plant;

/** The plant of one run. */
interface PlantModel {
  static PlantModel of(LoopInstance instance) {
    Plant.Form form = instance.loop().plant().form();
    return form.match(
        matrices -> new MatrixPlant(instance, matrices),
        formulas -> new FormulaPlant(instance, formulas));
  }

  /**
   * ẋ without the disturbance. The signals are the states, the delivered inputs and the turbulence.
   */
  double[] rates(double t, double[] signals);

  /**
   * y and its derivatives up to this order. Each is right for the outputs whose relative degree is
   * higher.
   */
  double[][] outputDerivatives(double t, double[] state, int order);

  /** ∂ẋ/∂x where the run starts. */
  SimpleMatrix a();

  /** ∂ẋ/∂δ there. */
  SimpleMatrix b();

  /** ∂y^(j)/∂x there, for j from 0 to count − 1. */
  SimpleMatrix[] outputMaps(int count);
}
