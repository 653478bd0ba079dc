package org.faultfunnel.reference;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Trim;

/** Finds a run's trim by Newton's method on differences, with equations of its own. */
final class TrimSearch {
  private static final int MOST_ITERATIONS = 100;
  private static final double CONVERGED = 1e-11;
  private static final double LEAST_SHARE = 1e-9;

  private TrimSearch() {}

  /** The instance with the trim's unknowns among its parameters; empty if the search fails. */
  static Optional<LoopInstance> trimmed(LoopInstance instance) {
    Trim trim = instance.loop().trim();
    if (trim.unknowns().isEmpty()) {
      return Optional.of(instance);
    }
    UnaryOperator<double[]> residual =
        unknowns -> {
          LoopInstance trial = instance.withTrim(unknowns);
          double[] rates = PlantModel.of(trial).rates(0, trial.start());
          return trim.steady().stream().mapToDouble(state -> rates[state]).toArray();
        };
    SimpleMatrix unknowns =
        new SimpleMatrix(trim.unknowns().stream().mapToDouble(Trim.Unknown::guess).toArray());
    try {
      for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
        SimpleMatrix inverse = Differences.jacobian(residual, unknowns.getDDRM().data).invert();
        UnaryOperator<SimpleMatrix> correction =
            point -> inverse.mult(new SimpleMatrix(residual.apply(point.getDDRM().data)));
        SimpleMatrix step = correction.apply(unknowns);
        if (step.elementDiv(unknowns.elementOp((int i, int j, double value) -> 1 + Math.abs(value)))
                .normF()
            < CONVERGED) {
          return Optional.of(instance.withTrim(unknowns.minus(step).getDDRM().data));
        }
        double share = 1;
        while (share > LEAST_SHARE
            && !(correction.apply(unknowns.plus(-share, step)).normF() < step.normF())) {
          share /= 2;
        }
        unknowns = unknowns.plus(-share, step);
      }
      return Optional.empty();
    } catch (SingularMatrixException e) {
      return Optional.empty();
    }
  }
}
