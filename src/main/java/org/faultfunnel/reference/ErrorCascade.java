package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.List;
import org.faultfunnel.model.Controller;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/**
 * The controller's errors: e_0 = y − y_ref and e_(i+1) = ė_i + k_i e_i, with ρ_i = φ_i ‖e_i‖ and
 * k_i = 1 / max(1 − ρ_i², 1 / gain limit).
 *
 * <p>Each e_i carries its first r − 1 − i time derivatives, starting from those of y, so ė_i is
 * exact.
 */
final class ErrorCascade {
  /**
   * The greatest ρ_i and k_i among the groups, and each output's −k e, which the weight turns into
   * commands.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Levels(double[] ratios, double[] gains, double[] feedback) {}

  private record Group(List<Integer> outputs, List<Formula> phis) {}

  private final int degree;
  private final double gainLimit;
  private final PlantModel plant;
  private final List<Formula> reference;
  private final List<Group> groups;

  /** By the number of derivatives that their numbers carry. */
  private final DSFactory[] factories;

  ErrorCascade(LoopInstance instance, PlantModel plant) {
    this.plant = plant;
    Controller controller = instance.loop().controller();
    degree = controller.relativeDegree();
    gainLimit = controller.gainLimit();
    reference = instance.loop().reference().stream().map(instance::formula).toList();
    groups =
        controller.groups().stream()
            .map(
                group ->
                    new Group(
                        group.outputs(),
                        group.funnels().stream()
                            .map(funnel -> instance.formula(funnel.phi()))
                            .toList()))
            .toList();
    factories = new DSFactory[degree];
    Arrays.setAll(factories, order -> new DSFactory(1, order));
  }

  Levels at(double t, double[] state) {
    Levels levels =
        new Levels(new double[degree], new double[degree], new double[reference.size()]);
    double[][] outputs = plant.outputDerivatives(t, state, degree - 1);
    groups.forEach(group -> descend(group, t, outputs, levels));
    return levels;
  }

  private void descend(Group group, double t, double[][] outputs, Levels levels) {
    int last = group.phis().size() - 1;
    DerivativeStructure[] error = new DerivativeStructure[group.outputs().size()];
    Arrays.setAll(error, j -> trackingError(group.outputs().get(j), last, t, outputs));
    for (int i = 0; i <= last; i++) {
      DSFactory factory = factories[last - i];
      DerivativeStructure squaredNorm = error[0].square();
      for (int j = 1; j < error.length; j++) {
        squaredNorm = squaredNorm.add(error[j].square());
      }
      DerivativeStructure phi = group.phis().get(i).at(factory.variable(0, t));
      DerivativeStructure squaredRatio = phi.square().multiply(squaredNorm);
      DerivativeStructure gain =
          1 - squaredRatio.getValue() > 1 / gainLimit
              ? squaredRatio.negate().add(1).reciprocal()
              : factory.constant(gainLimit);
      levels.ratios()[i] = Math.max(levels.ratios()[i], Math.sqrt(squaredRatio.getValue()));
      levels.gains()[i] = Math.max(levels.gains()[i], gain.getValue());
      for (int j = 0; j < error.length; j++) {
        if (i < last) {
          error[j] = next(error[j], gain, factories[last - i - 1]);
        } else {
          levels.feedback()[group.outputs().get(j)] = -gain.getValue() * error[j].getValue();
        }
      }
    }
  }

  /** With so many derivatives. */
  private DerivativeStructure trackingError(int output, int order, double t, double[][] outputs) {
    double[] derivatives = new double[order + 1];
    Arrays.setAll(derivatives, j -> outputs[j][output]);
    return factories[order]
        .build(derivatives)
        .subtract(reference.get(output).at(factories[order].variable(0, t)));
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
