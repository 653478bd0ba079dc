package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Weight;
import org.faultfunnel.theory.NoRelativeDegreeException;
import org.faultfunnel.theory.NormalForm;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** The weight K of one run: fixed, or from the nominal plant and the run's L(t). */
final class Weighting {
  private static final double GONE = 1e-6;

  private final Loop loop;
  private final DMatrixRMaj fixed;
  private final List<Actuator> actuators;
  private final Mixing mixing;
  private final DSFactory factory;
  private final double[][] a;
  private final double[][] b;
  private final double[][] c;
  private boolean hasCeased;

  Weighting(Loop loop, double[][] fixed, List<Actuator> actuators, Mixing mixing) {
    this.loop = loop;
    this.fixed = new DMatrixRMaj(fixed);
    this.actuators = actuators;
    this.mixing = mixing;
    factory = new DSFactory(1, loop.controller().relativeDegree());
    a = loop.plant().a().evaluate(loop::nominal);
    b = loop.plant().b().evaluate(loop::nominal);
    c = loop.plant().c().evaluate(loop::nominal);
  }

  /** NaN where K does not exist, which ends the run. */
  DMatrixRMaj at(double t) {
    if (loop.controller().weight() != Weight.Rule.NORMAL_FORM) {
      return fixed;
    }
    NormalForm form;
    try {
      form = NormalForm.of(a, b, c, loop.controller().relativeDegree(), reliability(t));
    } catch (NoRelativeDegreeException e) {
      return ceased();
    }
    if (!form.weightExists()) {
      return ceased();
    }
    DMatrixRMaj weight = new DMatrixRMaj(form.weight());
    Arrays.setAll(weight.data, i -> weight.data[i] * loop.controller().weightScale());
    return weight;
  }

  boolean hasCeased() {
    return hasCeased;
  }

  private DMatrixRMaj ceased() {
    hasCeased = true;
    DMatrixRMaj undefined = fixed.createLike();
    undefined.fill(Double.NaN);
    return undefined;
  }

  private double[][][] reliability(double t) {
    DerivativeStructure time = factory.variable(0, t);
    int size = actuators.size();
    double[][][] derivatives = new double[time.getOrder() + 1][size][size];
    for (int j = 0; j < size; j++) {
      DerivativeStructure share = actuators.get(j).share(time);
      if (Math.abs(share.getValue()) < GONE) {
        continue;
      }
      for (int i = 0; i < size; i++) {
        double[] entry = mixing.entry(i, j, time).multiply(share).getAllDerivatives();
        for (int k = 0; k < entry.length; k++) {
          derivatives[k][i][j] = entry[k];
        }
      }
    }
    return derivatives;
  }
}
