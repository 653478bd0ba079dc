package org.faultfunnel.equations;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Follows the nominal trim while the parameters move in a straight line to those of a run. A search
 * from afar may end on any trim, such as one beyond the stall.
 *
 * <p>A point is the parameters, and then the unknowns.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TrimBranch(Local equations, int parameters, double[] nominal) {
  /** The equations, near a point. */
  interface Local {
    /** Moves the point's unknowns to a trim within a few steps; false if it cannot. */
    boolean settle(double[] point);

    /** The sign of the Jacobian's determinant, which changes where a branch turns back. */
    double orientation(double[] point);

    /** The length of a Newton step from there, beside 1 + |unknown|; NaN if there is none. */
    double miss(double[] point);
  }

  /** A move this short, beside 1 + |unknown|, may pass a corner, where no arc is straight. */
  private static final double SHORT = 1e-3;

  /** The branch stays within this share of a move's length from its chord. */
  private static final double STRAIGHT = 0.1;

  private static final double LEAST_STRIDE = 1e-7;
  private static final int MOST_STRIDES = 500;

  /** The last trim on the way, and the share of the way that it has come. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Reached(double[] point, double share) {}

  /** Towards the parameters that stand first among these values. */
  Reached follow(double[] values) {
    Reached reached = new Reached(nominal, 0);
    double orientation = equations.orientation(nominal);
    double stride = 1;
    for (int i = 0; i < MOST_STRIDES && reached.share < 1 && stride > LEAST_STRIDE; i++) {
      double share = Math.min(1, reached.share + stride);
      double[] next = reached.point.clone();
      IntStream.range(0, parameters)
          .forEach(k -> next[k] = values[k] + (1 - share) * (nominal[k] - values[k]));
      if (equations.settle(next) && connects(reached.point, next, orientation)) {
        reached = new Reached(next, share);
        stride *= 2;
      } else {
        stride = (share - reached.share) / 2;
      }
    }
    return reached;
  }

  /** Of the unknown that differs most, beside 1 + |unknown|. */
  double distance(double[] one, double[] other) {
    return IntStream.range(parameters, one.length)
        .mapToDouble(k -> Math.abs(one[k] - other[k]) / (1 + Math.abs(one[k])))
        .max()
        .orElse(0);
  }

  private boolean connects(double[] from, double[] to, double orientation) {
    double length = distance(from, to);
    return equations.orientation(to) == orientation
        && (length < SHORT
            || DoubleStream.of(0.5, 0.25, 0.75)
                .mapToObj(share -> between(from, to, share))
                .allMatch(
                    point ->
                        equations.miss(point) < STRAIGHT * length
                            && equations.orientation(point) == orientation));
  }

  private static double[] between(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    Arrays.setAll(point, k -> from[k] + share * (to[k] - from[k]));
    return point;
  }
}
