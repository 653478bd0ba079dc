package org.faultfunnel.reference.loop;

import java.util.List;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.reference.formula.Formula;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** The matrix M(t) that couples the actuators last; the identity if the job has none. */
final class Mixing {
  private final List<List<Formula>> rows;

  Mixing(LoopInstance instance) {
    ExpressionMatrix given = instance.loop().mixing();
    rows =
        given == null
            ? List.of()
            : given.rows().stream()
                .map(row -> row.stream().map(instance::formula).toList())
                .toList();
  }

  DerivativeStructure entry(int row, int column, DerivativeStructure time) {
    return rows.isEmpty()
        ? time.newInstance(row == column ? 1 : 0)
        : rows.get(row).get(column).at(time);
  }

  double[] apply(double t, double[] signals) {
    if (rows.isEmpty()) {
      return signals;
    }
    double[] mixed = new double[signals.length];
    for (int i = 0; i < mixed.length; i++) {
      for (int j = 0; j < signals.length; j++) {
        mixed[i] += rows.get(i).get(j).value(t) * signals[j];
      }
    }
    return mixed;
  }
}
