package org.faultfunnel.theory.linear;

import java.util.Optional;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Law;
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
  public static double[][] of(Loop loop, Law.OfFunnels law) {
    return unscaled(loop, law.weight()).scale(law.weightScale()).toArray2();
  }

  /** All that the loop's law takes from the nominal model; empty if it takes nothing. */
  public static Optional<double[][]> of(Loop loop) {
    Law law = loop.controller().law();
    return law.match(
        funnels -> Optional.of(of(loop, funnels)),
        linear -> Optional.empty(),
        formulas -> Optional.empty());
  }

  private static SimpleMatrix unscaled(Loop loop, Weight weight) {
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
