package org.faultfunnel.theory;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.faultfunnel.theory.linear.Thresholds;
import org.faultfunnel.theory.linear.TrackedProduct;
import org.jspecify.annotations.Nullable;

/** One run's L(t) over [0, T], in which a share that is gone is exactly zero. */
final class ReliabilityTrajectory {

  /** Where the grid meets each onset, in units of 1 / sharpness from its middle. */
  private static final double[] PHASES = {-3.5, -2, -1.25, -0.6, 0, 0.6, 1.25, 2, 3.5};

  /** L = mixing · diag(shares) at one instant. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Instant(double time, double[] shares, @Nullable DMatrixRMaj mixing) {
    /** matrix · L. */
    DMatrixRMaj after(DMatrixRMaj matrix) {
      DMatrixRMaj product =
          mixing == null ? matrix.copy() : TrackedProduct.of(matrix).times(mixing).cleaned();
      CommonOps_DDRM.multCols(product, shares);
      return product;
    }
  }

  private final double duration;
  private final List<Onset> onsets;
  private final CustomReliability written;
  private final double[] scenario;
  private final double[] initialFactors;
  private final Instant end;
  private double @Nullable [] grid;

  ReliabilityTrajectory(
      double duration, List<Onset> onsets, CustomReliability written, double[] scenario) {
    this.duration = duration;
    this.onsets = onsets;
    this.written = written;
    this.scenario = scenario;
    initialFactors = written.at(scenario, 0);
    end = at(duration);
  }

  Instant end() {
    return end;
  }

  Instant at(double time) {
    int inputs = written.inputs();
    double[] factors = written.varies() ? written.at(scenario, time) : initialFactors;
    double[] shares = Arrays.copyOf(factors, inputs);
    for (Onset onset : onsets) {
      shares[onset.actuator()] *= onset.share(time);
    }
    for (int i = 0; i < inputs; i++) {
      shares[i] = Math.abs(shares[i]) < Thresholds.GONE ? 0 : shares[i];
    }
    DMatrixRMaj mixing =
        factors.length == inputs
            ? null
            : DMatrixRMaj.wrap(inputs, inputs, Arrays.copyOfRange(factors, inputs, factors.length));
    return new Instant(time, shares, mixing);
  }

  /** L, L̇ and so on. */
  double[][][] derivatives(Instant instant) {
    double[][][] derivatives = written.exact().at(scenario, instant.time());
    for (double[][] matrix : derivatives) {
      for (double[] row : matrix) {
        Arrays.setAll(row, column -> instant.shares()[column] == 0 ? 0 : row[column]);
      }
    }
    return derivatives;
  }

  /** Whether only built-in faults move L. They shrink shares, so what is gone stays gone. */
  boolean onlyShrinks() {
    return !written.varies();
  }

  /** Whether L(t) stays on the straight line from L(0) to L(T). */
  boolean isStraight() {
    return onlyShrinks() && onsets.size() <= 1;
  }

  /** Whether L is constant by its very form, so that one instant decides. */
  boolean isConstant() {
    return onlyShrinks() && onsets.stream().allMatch(onset -> onset.isJump() && onset.time() <= 0);
  }

  boolean jumps() {
    return onsets.stream()
        .anyMatch(onset -> onset.isJump() && onset.time() > 0 && onset.time() <= duration);
  }

  /**
   * Rising times from 0 to T that resolve every change of L, and both sides of a jump; only 0 if L
   * is constant.
   */
  double[] grid() {
    if (grid == null) {
      double[] features = onlyShrinks() ? new double[0] : written.times(scenario, duration);
      double[] times = Arrays.copyOf(features, features.length + 2 + PHASES.length * onsets.size());
      int count = features.length;
      times[count++] = isConstant() ? 0 : duration;
      for (Onset onset : onsets) {
        for (double phase : PHASES) {
          double time = onset.time() + phase / onset.sharpness();
          time = onset.isJump() && phase < 0 ? Math.nextDown(time) : time;
          times[count++] = Math.max(0, Math.min(duration, time));
        }
      }
      Arrays.sort(times);
      int distinct = 1;
      for (double time : times) {
        if (time > times[distinct - 1]) {
          times[distinct++] = time;
        }
      }
      grid = Arrays.copyOf(times, distinct);
    }
    return grid;
  }
}
