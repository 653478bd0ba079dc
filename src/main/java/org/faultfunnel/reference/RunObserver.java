package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.faultfunnel.expression.Bisection;
import org.faultfunnel.reference.loop.Dynamics;

/** Follows a run step by step, and keeps its peaks over continuous time and its first violation. */
final class RunObserver {
  /** A signal that bends by less than this share of its peak is not searched within the step. */
  private static final double STRAIGHT = 1e-7;

  private static final int GOLDEN_SECTIONS = 17;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int BISECTIONS = 40;

  private final Dynamics dynamics;
  private final int degree;
  private final double[] peaks;
  private final MonitorTrack monitors;
  private double violationTime = Double.NaN;
  private double time;
  private double[] state;
  private double[] latest;
  private long steps;

  RunObserver(Dynamics dynamics, int degree, double[] initialState) {
    this.dynamics = dynamics;
    this.degree = degree;
    monitors = new MonitorTrack(dynamics);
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
    monitors.integrate(time, end, List.of(first, middle, latest), t -> sample(t, path));
    time = end;
    state = path.apply(end);
    steps++;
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

  double[] rootMeanSquares() {
    return monitors.rootMeanSquares();
  }

  /** Ends the run if a monitor has a pole at this time of a step. */
  void checkForPole(double t, Stepper.Step step) {
    monitors.checkForPole(t, step);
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

  /** Golden-section search for the top of one signal; every sample counts towards the peaks. */
  private void searchPeak(int signal, double end, DoubleFunction<double[]> path) {
    // The best time so far lies between the two, and closer to the near one.
    double near = end;
    double far = time;
    double best = far + GOLDEN * (near - far);
    double top = sample(best, path)[signal];
    for (int i = 0; i < GOLDEN_SECTIONS; i++) {
      double trial = near + GOLDEN * (far - near);
      double value = sample(trial, path)[signal];
      if (value > top) {
        near = best;
        best = trial;
        top = value;
      } else {
        far = near;
        near = trial;
      }
    }
  }

  private double[] sample(double t, DoubleFunction<double[]> path) {
    double[] there = path.apply(t);
    double[] seen = dynamics.observe(t, there);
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
    monitors.checkValues(t, there, seen);
    return seen;
  }

  private boolean isOutside(double[] seen) {
    return Arrays.stream(seen, 0, degree).anyMatch(ratio -> ratio >= 1);
  }
}
