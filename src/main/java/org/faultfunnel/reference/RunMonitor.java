package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.faultfunnel.expression.Bisection;

/** Follows a run step by step, and keeps its peaks over continuous time and its first violation. */
final class RunMonitor {
  /** A signal that bends by less than this share of its peak is not searched within the step. */
  private static final double STRAIGHT = 1e-7;

  private static final int NARROWINGS = 20;
  private static final int BISECTIONS = 40;

  private final Dynamics dynamics;
  private final int degree;
  private final double[] peaks;
  private double violationTime = Double.NaN;
  private double time;
  private double[] state;
  private double[] latest;
  private long steps;
  private long stepsOutside;

  RunMonitor(Dynamics dynamics, int degree, double[] initialState) {
    this.dynamics = dynamics;
    this.degree = degree;
    state = initialState;
    latest = dynamics.observe(0, initialState);
    peaks = latest.clone();
    if (isOutside(latest)) {
      violationTime = 0;
    }
  }

  double time() {
    return time;
  }

  double[] state() {
    return state;
  }

  /** Takes in the step from {@link #time()} to {@code end}, given the state at any time in it. */
  void step(double end, DoubleFunction<double[]> path) {
    double[] first = latest;
    double[] middle = sample((time + end) / 2, path);
    latest = sample(end, path);
    for (int i = 0; i < peaks.length; i++) {
      if (mayHidePeak(first[i], middle[i], latest[i], peaks[i])) {
        searchPeak(i, end, path);
      }
    }
    time = end;
    state = path.apply(end);
    steps++;
    stepsOutside += peaks[0] >= 1 ? 1 : 0;
  }

  /** Takes in the values just after something has jumped. */
  void jump() {
    latest = sample(time, at -> state);
  }

  /** The greatest value of each that {@link Dynamics#observe} gives. */
  double[] peaks() {
    return peaks.clone();
  }

  double violationTime() {
    return violationTime;
  }

  /** Those since the tracking error left its funnel. */
  long stepsOutside() {
    return stepsOutside;
  }

  long steps() {
    return steps;
  }

  /**
   * Whether the parabola through three samples turns in or near the step, and close to the peak.
   */
  private static boolean mayHidePeak(double first, double middle, double last, double peak) {
    double bend = 2 * middle - first - last;
    return bend > STRAIGHT * Math.abs(peak)
        && Math.abs(last - first) < 4 * bend
        && Math.max(middle, Math.max(first, last)) + bend > peak;
  }

  /** Ternary search for the top of one signal; every sample counts towards the peaks. */
  private void searchPeak(int signal, double end, DoubleFunction<double[]> path) {
    double low = time;
    double high = end;
    for (int i = 0; i < NARROWINGS; i++) {
      double third = (high - low) / 3;
      if (sample(low + third, path)[signal] < sample(high - third, path)[signal]) {
        low += third;
      } else {
        high -= third;
      }
    }
  }

  private double[] sample(double t, DoubleFunction<double[]> path) {
    double[] seen = dynamics.observe(t, path.apply(t));
    for (int i = 0; i < peaks.length; i++) {
      if (seen[i] > peaks[i]) {
        peaks[i] = seen[i];
      }
    }
    if ((Double.isNaN(violationTime) || t < violationTime) && isOutside(seen)) {
      violationTime =
          Bisection.boundary(
              time, t, BISECTIONS, at -> isOutside(dynamics.observe(at, path.apply(at))));
    }
    return seen;
  }

  private boolean isOutside(double[] seen) {
    return Arrays.stream(seen, 0, degree).anyMatch(ratio -> ratio >= 1);
  }
}
