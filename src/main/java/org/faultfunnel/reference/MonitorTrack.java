package org.faultfunnel.reference;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.faultfunnel.reference.loop.Dynamics;

/**
 * Integrates the squares of a run's monitors, and ends the run where one has a pole or no value.
 * Monitors stand last in what {@link Dynamics#observe} gives.
 */
final class MonitorTrack {
  static final String LOST = "the reference simulator finds that the monitor ";

  /** Simpson's rule is trusted if the trapezoid's differs by less than this share. */
  private static final double SMOOTH = 1e-3;

  private static final int MOST_HALVINGS = 8;

  /** Of a state's scale: more than the solver's error. */
  private static final double NUDGE = 1e-9;

  /** From a suspected pole, as shares of the run. */
  private static final double[] DISTANCES = {3e-7, 1e-8, 3e-10, 1e-11};

  private final Dynamics dynamics;
  private final List<String> names;
  private final double[] squares;

  MonitorTrack(Dynamics dynamics) {
    this.dynamics = dynamics;
    names = dynamics.monitorNames();
    squares = new double[names.size()];
  }

  /** Given the observations at the start, the middle and the end, and at any other time. */
  void integrate(double start, double end, List<double[]> three, DoubleFunction<double[]> at) {
    integrate(start, end, three, at, MOST_HALVINGS);
  }

  double[] rootMeanSquares() {
    return Arrays.stream(squares).map(sum -> Math.sqrt(sum / dynamics.duration)).toArray();
  }

  /** The root of a state that rests at 0 may lack a value by the solver's error alone. */
  void checkValues(double t, double[] state, double[] seen) {
    for (int i = 0; i < squares.length; i++) {
      int place = seen.length - squares.length + i;
      if (Double.isNaN(seen[place]) && Arrays.stream(state).allMatch(Double::isFinite)) {
        int monitor = i;
        seen[place] =
            DoubleStream.of(NUDGE, -NUDGE)
                .map(nudge -> dynamics.monitorsAt(t, nudged(state, nudge))[monitor])
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
      }
      if (!Double.isFinite(seen[place])) {
        throw lost(i, "no finite value", t);
      }
    }
  }

  /** Towards a pole, even that of a logarithm, a monitor's rise does not slow down. */
  void checkForPole(double t, Stepper.Step step) {
    if (names.isEmpty()) {
      return;
    }
    double side = t - step.start() > DISTANCES[0] * dynamics.duration ? -1 : 1;
    double[][] near =
        Arrays.stream(DISTANCES)
            .map(distance -> t + side * distance * dynamics.duration)
            .mapToObj(time -> dynamics.monitorsAt(time, step.sketch().apply(time)))
            .toArray(double[][]::new);
    for (int i = 0; i < squares.length; i++) {
      double rise = near[1][i] - near[0][i];
      boolean isPole = Math.abs(rise) > SMOOTH * Math.abs(near[0][i]);
      for (int k = 2; k < near.length; k++) {
        isPole &= (near[k][i] - near[k - 1][i]) / rise > 0.8;
      }
      if (isPole) {
        throw lost(i, "a pole", t);
      }
    }
  }

  private void integrate(
      double start, double end, List<double[]> three, DoubleFunction<double[]> at, int halvings) {
    double[] means = new double[squares.length];
    boolean isSmooth = true;
    for (int i = 0; i < squares.length; i++) {
      double ends = (square(three.get(0), i) + square(three.get(2), i)) / 2;
      means[i] = (ends + 2 * square(three.get(1), i)) / 3;
      // The floor spares a monitor that is only rounding error.
      double usual = means[i] + squares[i] / end + 1e-14;
      isSmooth &= !(Math.abs(means[i] - ends) > SMOOTH * usual);
    }
    if (isSmooth || halvings == 0) {
      Arrays.setAll(squares, i -> squares[i] + (end - start) * means[i]);
      return;
    }
    double middle = (start + end) / 2;
    double[] early = at.apply((start + middle) / 2);
    integrate(start, middle, List.of(three.get(0), early, three.get(1)), at, halvings - 1);
    double[] late = at.apply((middle + end) / 2);
    integrate(middle, end, List.of(three.get(1), late, three.get(2)), at, halvings - 1);
  }

  private double square(double[] seen, int monitor) {
    double value = seen[seen.length - squares.length + monitor];
    return value * value;
  }

  private double[] nudged(double[] state, double share) {
    double[] moved = dynamics.states.scales();
    Arrays.setAll(moved, i -> state[i] + share * moved[i]);
    return moved;
  }

  private GaveUp lost(int monitor, String what, double t) {
    return new GaveUp(LOST + "%s has %s at %s s".formatted(names.get(monitor), what, (float) t));
  }
}
