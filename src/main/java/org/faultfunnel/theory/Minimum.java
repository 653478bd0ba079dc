package org.faultfunnel.theory;

import java.util.function.DoubleUnaryOperator;

/** The least value of a function of time, and when it is taken. NaN if it is NaN somewhere. */
record Minimum(double time, double value) {
  private static final Minimum NONE = new Minimum(0, Double.POSITIVE_INFINITY);
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
  private static final int SECTIONS = 30;

  /** Relative differences below this are rounding, and mark no dip. */
  private static final double FLAT = 1e-9;

  /** How far into the first and the last interval the slope is probed. */
  private static final double PROBE = 1e-3;

  /** The earliest least value at the grid's points. */
  static Minimum onGrid(DoubleUnaryOperator function, double[] grid) {
    Minimum least = NONE;
    for (double time : grid) {
      least = least.orLower(time, function.applyAsDouble(time));
    }
    return least;
  }

  /** Also searches every dip between the grid's points. */
  static Minimum of(DoubleUnaryOperator function, double[] grid) {
    if (grid.length == 1) {
      return onGrid(function, grid);
    }
    int last = grid.length + 1;
    double[] times = new double[last + 1];
    System.arraycopy(grid, 0, times, 1, grid.length);
    times[0] = times[1];
    times[last] = times[last - 1];
    times[1] += PROBE * (times[2] - times[0]);
    times[last - 1] -= PROBE * (times[last] - times[last - 2]);
    double[] values = new double[times.length];
    Minimum least = NONE;
    for (int i = 0; i <= last; i++) {
      values[i] = function.applyAsDouble(times[i]);
      least = least.orLower(times[i], values[i]);
    }
    for (int i = 1; i < last; i++) {
      // A dip may lie between points of equal value, so they are bracketed together.
      double level = values[i] + FLAT * Math.abs(values[i]);
      int next = i + 1;
      while (next < last && Math.abs(values[next] - values[i]) <= level - values[i]) {
        next++;
      }
      if (values[i - 1] > level && values[next] > level) {
        Minimum dip = dip(function, times[i - 1], times[i], times[next], values[i]);
        least = least.orLower(dip.time, dip.value);
      }
    }
    return least;
  }

  Minimum orLower(double otherTime, double otherValue) {
    return otherValue >= value || Double.isNaN(value) ? this : new Minimum(otherTime, otherValue);
  }

  /** Golden sections, from a point that lies lower than both ends. */
  private static Minimum dip(
      DoubleUnaryOperator function, double left, double best, double right, double least) {
    for (int section = 0; section < SECTIONS; section++) {
      boolean rightwards = right - best > best - left;
      double trial = best + GOLDEN * ((rightwards ? right : left) - best);
      double value = function.applyAsDouble(trial);
      if (value >= least) {
        left = rightwards ? left : trial;
        right = rightwards ? trial : right;
      } else {
        left = rightwards ? best : left;
        right = rightwards ? right : best;
        best = trial;
        least = Math.min(least, value);
      }
    }
    return new Minimum(best, least);
  }
}
