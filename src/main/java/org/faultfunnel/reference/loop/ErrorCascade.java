package org.faultfunnel.reference.loop;

import java.util.Arrays;
import java.util.List;
import org.faultfunnel.model.Controller;
import org.faultfunnel.reference.formula.Formula;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.util.CombinatoricsUtils;
import org.hipparchus.util.MathArrays;

/**
 * The controller's errors: e_0 = y − y_ref and e_(i+1) = ė_i + k_i e_i, with ρ_i = φ_i ‖e_i‖ and
 * k_i = 1 / max(1 − ρ_i², 1 / gain limit).
 *
 * <p>Each e_i is a Taylor series in time of the order r − 1 − i, starting from that of y, so ė_i is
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
    gainLimit = controller.law().gainLimit();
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
    for (Group group : groups) {
      descend(group, t, outputs, levels);
    }
    return levels;
  }

  private void descend(Group group, double t, double[][] outputs, Levels levels) {
    int last = group.phis().size() - 1;
    double[][] error = new double[group.outputs().size()][];
    for (int j = 0; j < error.length; j++) {
      int output = group.outputs().get(j);
      error[j] = series(reference.get(output), t, last);
      for (int k = 0; k <= last; k++) {
        error[j][k] = outputs[k][output] / (double) CombinatoricsUtils.factorial(k) - error[j][k];
      }
    }
    for (int i = 0; i <= last; i++) {
      double[] squaredNorm = product(error[0], error[0]);
      for (int j = 1; j < error.length; j++) {
        squaredNorm = MathArrays.ebeAdd(squaredNorm, product(error[j], error[j]));
      }
      double[] phi = series(group.phis().get(i), t, last - i);
      double[] squaredRatio = product(product(phi, phi), squaredNorm);
      double[] gain = gain(squaredRatio);
      levels.ratios()[i] = Math.max(levels.ratios()[i], Math.sqrt(squaredRatio[0]));
      levels.gains()[i] = Math.max(levels.gains()[i], gain[0]);
      for (int j = 0; j < error.length; j++) {
        if (i < last) {
          error[j] = next(error[j], gain);
        } else {
          levels.feedback()[group.outputs().get(j)] = -gain[0] * error[j][0];
        }
      }
    }
  }

  /** Below the limit, k = 1 + ρ² k gives each coefficient from those before it. */
  private double[] gain(double[] squaredRatio) {
    double[] gain = new double[squaredRatio.length];
    boolean isLimited = !(1 - squaredRatio[0] > 1 / gainLimit);
    gain[0] = isLimited ? gainLimit : 1 / (1 - squaredRatio[0]);
    for (int k = 1; k < gain.length && !isLimited; k++) {
      for (int m = 1; m <= k; m++) {
        gain[k] += gain[0] * squaredRatio[m] * gain[k - m];
      }
    }
    return gain;
  }

  /** ė + k e, which has one term fewer than e. */
  private static double[] next(double[] error, double[] gain) {
    double[] next = Arrays.copyOf(product(gain, error), error.length - 1);
    for (int k = 0; k < next.length; k++) {
      next[k] += (k + 1) * error[k + 1];
    }
    return next;
  }

  private double[] series(Formula ofTime, double t, int order) {
    double[] terms =
        order == 0
            ? new double[] {ofTime.value(t)}
            : ofTime.at(factories[order].variable(0, t)).getAllDerivatives();
    for (int k = 2; k <= order; k++) {
      terms[k] /= (double) CombinatoricsUtils.factorial(k);
    }
    return terms;
  }

  private static double[] product(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int k = 0; k < a.length; k++) {
      for (int m = 0; m <= k; m++) {
        product[k] += a[m] * b[k - m];
      }
    }
    return product;
  }
}
