package org.faultfunnel.reference.loop;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.ejml.data.SingularMatrixException;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Trim;

/**
 * Finds a run's trim by Newton's method on differences, with equations of its own. It finds the
 * nominal trim from the guesses, and follows it by continuation to the run's parameters.
 */
public final class TrimSearch {
  private static final int MOST_ITERATIONS = 100;
  private static final int ITERATIONS_A_MOVE = 8;
  private static final double CONVERGED = 1e-11;
  private static final double LEAST_SHARE = 1e-9;

  /** No unknown moves further at once, as a share of 1 + its size. */
  private static final double LONGEST_MOVE = 0.02;

  private static final int MOST_MOVES = 3000;

  private TrimSearch() {}

  /** The instance with the trim's unknowns among its parameters; empty if the search fails. */
  public static Optional<LoopInstance> trimmed(LoopInstance instance) {
    Trim trim = instance.loop().trim();
    if (trim.unknowns().isEmpty()) {
      return Optional.of(instance);
    }
    SimpleMatrix guess =
        new SimpleMatrix(trim.unknowns().stream().mapToDouble(Trim.Unknown::guess).toArray());
    Optional<SimpleMatrix> found =
        isLinear(instance, guess)
            ? solve(instance, guess, MOST_ITERATIONS)
            : solve(partWay(instance, 0), guess, MOST_ITERATIONS)
                .flatMap(nominal -> byContinuation(instance, nominal));
    return found.map(unknowns -> instance.withTrim(unknowns.getDDRM().data));
  }

  /** Then there is one trim, even where a parameter has the other sign than its nominal value. */
  private static boolean isLinear(LoopInstance instance, SimpleMatrix guess) {
    SimpleMatrix jacobian = jacobian(instance, guess);
    return DoubleStream.of(-13.7, -0.9, -0.1, 0.1, 1.1, 12.3)
        .mapToObj(shift -> jacobian(instance, guess.plus(shift)))
        .allMatch(other -> other.minus(jacobian).normF() < 1e-6 * jacobian.normF());
  }

  private static Optional<SimpleMatrix> byContinuation(
      LoopInstance instance, SimpleMatrix nominal) {
    boolean isPositive = jacobian(partWay(instance, 0), nominal).determinant() > 0;
    SimpleMatrix unknowns = nominal;
    double done = 0;
    double stride = 0.25;
    for (int move = 0; move < MOST_MOVES && done < 1 && stride > LEAST_SHARE; move++) {
      double share = Math.min(1, done + stride);
      LoopInstance there = partWay(instance, share);
      SimpleMatrix next = solve(there, unknowns, ITERATIONS_A_MOVE).orElse(null);
      double length =
          next == null ? Double.POSITIVE_INFINITY : relative(next.minus(unknowns), unknowns);
      if (next != null
          && length < LONGEST_MOVE
          && (jacobian(there, next).determinant() > 0) == isPositive) {
        unknowns = next;
        done = share;
        stride *= length < LONGEST_MOVE / 2 ? 2 : 1;
      } else {
        stride /= 2;
      }
    }
    return done < 1 ? Optional.empty() : Optional.of(unknowns);
  }

  /** From the nominal parameters at 0 to the run's at 1. */
  private static LoopInstance partWay(LoopInstance instance, double share) {
    return LoopInstance.of(
        instance.loop(),
        instance.loop().parameters().stream()
            .mapToDouble(
                each ->
                    (1 - share) * each.nominal()
                        + share * instance.constant(new Expression.Name(each.name())))
            .toArray());
  }

  private static Optional<SimpleMatrix> solve(
      LoopInstance instance, SimpleMatrix start, int iterations) {
    SimpleMatrix unknowns = start;
    try {
      for (int iteration = 0; iteration < iterations; iteration++) {
        SimpleMatrix inverse = jacobian(instance, unknowns).invert();
        UnaryOperator<SimpleMatrix> correction =
            point -> inverse.mult(new SimpleMatrix(residual(instance, point.getDDRM().data)));
        SimpleMatrix step = correction.apply(unknowns);
        if (relative(step, unknowns) < CONVERGED) {
          return Optional.of(unknowns.minus(step));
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

  private static double relative(SimpleMatrix step, SimpleMatrix unknowns) {
    return step.elementDiv(unknowns.elementOp((int i, int j, double value) -> 1 + Math.abs(value)))
        .normF();
  }

  private static SimpleMatrix jacobian(LoopInstance instance, SimpleMatrix unknowns) {
    return Differences.jacobian(point -> residual(instance, point), unknowns.getDDRM().data);
  }

  private static double[] residual(LoopInstance instance, double[] unknowns) {
    LoopInstance trial = instance.withTrim(unknowns);
    double[] rates = PlantModel.of(trial).rates(0, trial.start());
    return instance.loop().trim().steady().stream().mapToDouble(state -> rates[state]).toArray();
  }
}
