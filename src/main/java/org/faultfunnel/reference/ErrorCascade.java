package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Controller;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The controller's errors: e_0 = y − y_ref and e_(i+1) = ė_i + k_i e_i, with ρ_i = φ_i ‖e_i‖ and
 * k_i = 1 / max(1 − ρ_i², 1 / gain limit).
 *
 * <p>Each e_i carries its first r − 1 − i time derivatives, starting from y^(j) = C A^j x, so ė_i
 * is exact.
 */
final class ErrorCascade {
  /** ρ_i, k_i and the last level's −k e, which the weight turns into commands. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Levels(double[] ratios, double[] gains, double[] feedback) {}

  private final int degree;
  private final double gainLimit;
  private final DMatrixRMaj[] outputMaps;
  private final List<Formula> reference;
  private final List<Formula> phis;
  private final DSFactory[] factories;

  ErrorCascade(LoopInstance instance) {
    Controller controller = instance.loop().controller();
    degree = controller.relativeDegree();
    gainLimit = controller.gainLimit();
    outputMaps =
        Arrays.stream(instance.outputMaps(degree))
            .map(SimpleMatrix::getDDRM)
            .toArray(DMatrixRMaj[]::new);
    reference = instance.loop().reference().stream().map(instance::formula).toList();
    phis = controller.funnels().stream().map(funnel -> instance.formula(funnel.phi())).toList();
    factories = new DSFactory[degree];
    Arrays.setAll(factories, level -> new DSFactory(1, degree - 1 - level));
  }

  Levels at(double t, double[] state) {
    DerivativeStructure[] error = trackingError(t, state);
    Levels levels = new Levels(new double[degree], new double[degree], new double[error.length]);
    for (int i = 0; i < degree; i++) {
      DerivativeStructure squaredNorm = error[0].square();
      for (int j = 1; j < error.length; j++) {
        squaredNorm = squaredNorm.add(error[j].square());
      }
      DerivativeStructure phi = phis.get(i).at(factories[i].variable(0, t), state);
      DerivativeStructure squaredRatio = phi.square().multiply(squaredNorm);
      DerivativeStructure gain =
          1 - squaredRatio.getValue() > 1 / gainLimit
              ? squaredRatio.negate().add(1).reciprocal()
              : factories[i].constant(gainLimit);
      levels.ratios()[i] = Math.sqrt(squaredRatio.getValue());
      levels.gains()[i] = gain.getValue();
      for (int j = 0; j < error.length; j++) {
        if (i + 1 < degree) {
          error[j] = next(error[j], gain, factories[i + 1]);
        } else {
          levels.feedback()[j] = -gain.getValue() * error[j].getValue();
        }
      }
    }
    return levels;
  }

  private DerivativeStructure[] trackingError(double t, double[] state) {
    DerivativeStructure time = factories[0].variable(0, t);
    DerivativeStructure[] error = new DerivativeStructure[reference.size()];
    for (int output = 0; output < error.length; output++) {
      double[] derivatives = new double[degree];
      for (int j = 0; j < degree; j++) {
        for (int k = 0; k < state.length; k++) {
          derivatives[j] += outputMaps[j].get(output, k) * state[k];
        }
      }
      error[output] =
          factories[0].build(derivatives).subtract(reference.get(output).at(time, state));
    }
    return error;
  }

  /** ė + k e, which has one derivative fewer than e. */
  private static DerivativeStructure next(
      DerivativeStructure error, DerivativeStructure gain, DSFactory factory) {
    double[] own = error.getAllDerivatives();
    double[] amplified = gain.multiply(error).getAllDerivatives();
    double[] derivatives = new double[own.length - 1];
    Arrays.setAll(derivatives, k -> own[k + 1] + amplified[k]);
    return factory.build(derivatives);
  }
}
