package org.faultfunnel.theory.linear;

import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Weight;

/** The controller's m×p weight K, which shares the control effort among the actuators. */
public final class WeightMatrix {
  private WeightMatrix() {}

  /**
   * K from the nominal model, with the weight scale in it.
   *
   * @throws NoRelativeDegreeException if K comes from Γ, and the nominal model has none
   */
  public static double[][] of(Loop loop) {
    return unscaled(loop).scale(loop.controller().funnelLaw().weightScale()).toArray2();
  }

  private static SimpleMatrix unscaled(Loop loop) {
    Weight weight = loop.controller().funnelLaw().weight();
    if (weight instanceof Weight.Matrix matrix) {
      return new SimpleMatrix(matrix.entries().evaluate(loop::nominal));
    }
    return switch ((Weight.Rule) weight) {
      case GAMMA_TRANSPOSE -> gamma(loop).transpose();
      case PSEUDOINVERSE -> Rank.rightInverse(gamma(loop));
      case NORMAL_FORM -> new SimpleMatrix(healthyForm(loop).weight());
    };
  }

  private static SimpleMatrix gamma(Loop loop) {
    return new SimpleMatrix(RelativeDegree.ofOutputs(loop).gamma());
  }

  /** The normal form of the nominal model without faults. */
  public static NormalForm healthyForm(Loop loop) {
    double[][] a = loop.plant().a().evaluate(loop::nominal);
    double[][] b = loop.plant().b().evaluate(loop::nominal);
    double[][] c = loop.plant().c().evaluate(loop::nominal);
    return NormalForm.healthy(a, b, c, RelativeDegree.of(a, b, c).degree());
  }
}
