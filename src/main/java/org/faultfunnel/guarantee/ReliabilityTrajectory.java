package org.faultfunnel.guarantee;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** One run's L(t) over [0, T], in which a share that is gone is exactly zero. */
final class ReliabilityTrajectory {
  private static final double GONE = 1e-6;

  /** Where the grid meets each onset, in units of 1 / sharpness from its middle. */
  private static final double[] PHASES = {-3.5, -2, -1.25, -0.6, 0, 0.6, 1.25, 2, 3.5};

  /** L = mixing · diag(shares) at one instant. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Instant(double time, double[] shares, @Nullable DMatrixRMaj mixing) {
    /** matrix · L. */
    DMatrixRMaj after(DMatrixRMaj matrix) {
      DMatrixRMaj product = mixing == null ? matrix.copy() : Dense.times(matrix, mixing);
      CommonOps_DDRM.multCols(product, shares);
      return product;
    }
  }

  private final double duration;
  private final List<Onset> onsets;
  private final Coupling coupling;
  private final double[] scenario;
  private final double[] initialFactors;
  private final Instant end;
  private double @Nullable [] grid;

  ReliabilityTrajectory(double duration, List<Onset> onsets, Coupling coupling, double[] scenario) {
    this.duration = duration;
    this.onsets = onsets;
    this.coupling = coupling;
    this.scenario = scenario;
    initialFactors = coupling.at(scenario, 0);
    end = at(duration);
  }

  Instant end() {
    return end;
  }

  Instant at(double time) {
    int inputs = coupling.inputs();
    double[] factors = coupling.varies() ? coupling.at(scenario, time) : initialFactors;
    double[] shares = Arrays.copyOf(factors, inputs);
    for (Onset onset : onsets) {
      shares[onset.actuator()] *= onset.share(time);
    }
    for (int i = 0; i < inputs; i++) {
      shares[i] = Math.abs(shares[i]) < GONE ? 0 : shares[i];
    }
    DMatrixRMaj mixing =
        factors.length == inputs
            ? null
            : DMatrixRMaj.wrap(inputs, inputs, Arrays.copyOfRange(factors, inputs, factors.length));
    return new Instant(time, shares, mixing);
  }

  /** L, L̇ and so on. */
  double[][][] derivatives(Instant instant) {
    double[][][] derivatives = coupling.exact().at(scenario, instant.time());
    for (double[][] matrix : derivatives) {
      for (double[] row : matrix) {
        Arrays.setAll(row, column -> instant.shares()[column] == 0 ? 0 : row[column]);
      }
    }
    return derivatives;
  }

  /** Whether nothing moves but shares that shrink, so that what is gone stays gone. */
  boolean settles() {
    return !coupling.varies();
  }

  /** Whether L(t) stays on the straight line from L(0) to L(T). */
  boolean isStraight() {
    return settles() && onsets.size() <= 1;
  }

  boolean jumps() {
    return onsets.stream()
        .anyMatch(onset -> onset.isJump() && onset.time() > 0 && onset.time() <= duration);
  }

  /** Rising times from 0 to T that resolve every change of L, and both sides of a jump. */
  double[] grid() {
    if (grid == null) {
      double[] written = settles() ? new double[0] : coupling.times(scenario);
      double[] times = Arrays.copyOf(written, written.length + 2 + PHASES.length * onsets.size());
      int count = written.length;
      times[count++] = duration;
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
