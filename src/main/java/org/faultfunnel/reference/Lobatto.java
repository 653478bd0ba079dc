package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.faultfunnel.reference.loop.Dynamics;
import org.jspecify.annotations.Nullable;

/**
 * One step of the Lobatto IIIC method with four stages, which has order 6 and is L-stable. The
 * stages Y solve Y = y + h (A ⊗ I) f(Y), by Newton's method on differences.
 */
final class Lobatto {
  private static final double ROOT = Math.sqrt(5);
  private static final double[] NODES = {0, (5 - ROOT) / 10, (5 + ROOT) / 10, 1};
  private static final int STAGES = NODES.length;
  private static final DMatrixRMaj A =
      new DMatrixRMaj(
          new double[][] {
            {1.0 / 12, -ROOT / 12, ROOT / 12, -1.0 / 12},
            {1.0 / 12, 1.0 / 4, (10 - 7 * ROOT) / 60, ROOT / 60},
            {1.0 / 12, (10 + 7 * ROOT) / 60, 1.0 / 4, -ROOT / 60},
            {1.0 / 12, 5.0 / 12, 5.0 / 12, 1.0 / 12}
          });

  private static final int MOST_ITERATIONS = 10;

  /** A correction below this share of the tolerance is the last, if the corrections shrink. */
  private static final double CONVERGED = 1e-2;

  /** One below this share is rounding error. */
  private static final double NEGLIGIBLE = 1e-6;

  /** Of a state's size. At the edge of a funnel, the slopes change within a millionth of that. */
  private static final double DIFFERENCE_STEP = 1e-10;

  /** Steps whose lengths differ by less than this share have the same factors. */
  private static final double SAME_LENGTH = 0.01;

  private static final int MOST_FACTORS = 12;
  private static final int POWER_ITERATIONS = 16;

  /** So many multiplications take as long as an evaluation of the loop, for each of its states. */
  private static final double MULTIPLICATIONS_AN_EVALUATION = 2000;

  /** A step, with the states at its nodes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Arc(double start, double end, double[][] states) {
    double[] first() {
      return states[0];
    }

    double[] last() {
      return states[STAGES - 1];
    }

    /** On the cubic through those states. */
    double[] at(double t) {
      double share = (t - start) / (end - start);
      double[] state = (share < 1 ? first() : last()).clone();
      double[] base = state.clone();
      for (int i = 0; i < STAGES; i++) {
        double weight = 1;
        for (int j = 0; j < STAGES; j++) {
          weight *= j == i ? 1 : (share - NODES[j]) / (NODES[i] - NODES[j]);
        }
        for (int k = 0; k < state.length; k++) {
          state[k] += weight * (states[i][k] - base[k]);
        }
      }
      return state;
    }
  }

  private final Dynamics dynamics;
  private final double tolerance;
  private final double[] scales;
  private final int size;
  private final DMatrixRMaj jacobian;
  private double jacobianTime = Double.NaN;
  private final Map<Long, LinearSolverDense<DMatrixRMaj>> factors = new HashMap<>();
  private long work;

  Lobatto(Dynamics dynamics, double tolerance) {
    this.dynamics = dynamics;
    this.tolerance = tolerance;
    scales = dynamics.states.scales();
    size = scales.length;
    jacobian = new DMatrixRMaj(size, size);
  }

  /** What its linear algebra has cost, in evaluations of the loop. */
  long work() {
    return work;
  }

  long costOfFactors() {
    return Math.round(Math.pow(STAGES * size, 3) / 3 / (MULTIPLICATIONS_AN_EVALUATION * size));
  }

  /** About the size of the loop's largest eigenvalue there, in 1/s, by the power method. */
  double fastestRate(double t, double[] state) {
    differentiate(t, state);
    DMatrixRMaj direction = new DMatrixRMaj(size, 1);
    Arrays.setAll(direction.data, k -> scales[k] * Math.sqrt(k + 1.0));
    double logarithm = 0;
    for (int i = -POWER_ITERATIONS; i < POWER_ITERATIONS; i++) {
      CommonOps_DDRM.divide(direction, CommonOps_DDRM.elementMaxAbs(direction));
      direction = CommonOps_DDRM.mult(jacobian, direction, null);
      logarithm += i < 0 ? 0 : Math.log(CommonOps_DDRM.elementMaxAbs(direction));
    }
    return Double.isNaN(logarithm) ? 0 : Math.exp(logarithm / POWER_ITERATIONS);
  }

  /** Null if the stages cannot be found. */
  @Nullable Arc step(double start, double[] state, double end, DoubleFunction<double[]> guess) {
    Arc arc = Double.isNaN(jacobianTime) ? null : solve(start, state, end, guess);
    if (arc != null || jacobianTime == start) {
      return arc;
    }
    differentiate(start, state);
    return solve(start, state, end, guess);
  }

  /** In tolerances, of the state that differs most. */
  double distance(double[] one, double[] other) {
    double distance = 0;
    for (int k = 0; k < size; k++) {
      distance = Math.max(distance, Math.abs(one[k] - other[k]) / (scales[k] + Math.abs(one[k])));
    }
    return distance / tolerance;
  }

  private @Nullable Arc solve(
      double start, double[] state, double end, DoubleFunction<double[]> guess) {
    double h = end - start;
    LinearSolverDense<DMatrixRMaj> solver = factors(h);
    double[][] stages = new double[STAGES][];
    Arrays.setAll(stages, i -> guess.apply(start + NODES[i] * h).clone());
    DMatrixRMaj correction = new DMatrixRMaj(STAGES * size, 1);
    double before = Double.NaN;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      DMatrixRMaj residual = residual(start, state, h, stages);
      solver.solve(residual, correction);
      double change = 0;
      for (int i = 0; i < STAGES; i++) {
        double[] old = stages[i].clone();
        for (int k = 0; k < size; k++) {
          stages[i][k] -= correction.get(i * size + k);
        }
        change = Math.max(change, distance(old, stages[i]));
      }
      // Old slopes that are far too steep make any correction small, but not smaller than the last.
      boolean isTrusted =
          change < before / 2
              || change == 0
              || (change < NEGLIGIBLE && (jacobianTime == start || isSmall(residual)));
      if (change < CONVERGED && isTrusted) {
        stages[0] = state;
        return new Arc(start, end, stages);
      }
      if (!Double.isFinite(change) || change > 0.7 * before) {
        return null;
      }
      before = change;
    }
    return null;
  }

  private boolean isSmall(DMatrixRMaj residual) {
    for (int i = 0; i < residual.numRows; i++) {
      if (Math.abs(residual.get(i)) > CONVERGED * tolerance * scales[i % size]) {
        return false;
      }
    }
    return true;
  }

  private DMatrixRMaj residual(double start, double[] state, double h, double[][] stages) {
    double[][] rates = new double[STAGES][];
    Arrays.setAll(rates, j -> dynamics.computeDerivatives(start + NODES[j] * h, stages[j]));
    DMatrixRMaj residual = new DMatrixRMaj(STAGES * size, 1);
    for (int i = 0; i < STAGES; i++) {
      for (int k = 0; k < size; k++) {
        double mean = 0;
        for (int j = 0; j < STAGES; j++) {
          mean += A.get(i, j) * rates[j][k];
        }
        residual.set(i * size + k, stages[i][k] - state[k] - h * mean);
      }
    }
    return residual;
  }

  private void differentiate(double t, double[] state) {
    double[] rates = dynamics.computeDerivatives(t, state);
    for (int j = 0; j < size; j++) {
      double[] moved = state.clone();
      moved[j] += DIFFERENCE_STEP * (scales[j] + Math.abs(state[j]));
      double[] changed = dynamics.computeDerivatives(t, moved);
      for (int k = 0; k < size; k++) {
        jacobian.set(k, j, (changed[k] - rates[k]) / (moved[j] - state[j]));
      }
    }
    jacobianTime = t;
    factors.clear();
  }

  /** Of I − h A ⊗ J. */
  private LinearSolverDense<DMatrixRMaj> factors(double h) {
    if (factors.size() > MOST_FACTORS) {
      factors.clear();
    }
    return factors.computeIfAbsent(
        Math.round(Math.log(h) / SAME_LENGTH),
        any -> {
          int rows = STAGES * size;
          DMatrixRMaj matrix = CommonOps_DDRM.identity(rows);
          CommonOps_DDRM.addEquals(matrix, -h, CommonOps_DDRM.kron(A, jacobian, null));
          LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(rows);
          solver.setA(matrix);
          work += costOfFactors();
          return solver;
        });
  }
}
