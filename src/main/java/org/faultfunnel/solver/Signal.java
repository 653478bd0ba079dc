package org.faultfunnel.solver;

import java.util.function.BiFunction;
import org.faultfunnel.expression.Node;

/**
 * A quantity whose largest size over continuous time is a result. Two signals are the same only if
 * they are the same object.
 *
 * @param tolerance for the peak, given the peak's estimate
 * @param cornered whether a peak may be a corner
 * @param ceiling a size that it is known never to exceed
 * @param knee a value at which its rise all but stops, so that a cubic across it overshoots
 * @param boundary the solver finds the first time at which any signal reaches its boundary
 * @param floor the peak that it starts with, so that lesser peaks cost no steps
 */
public record Signal(
    Node value,
    BiFunction<AcceptedValues, Node, Node> tolerance,
    boolean cornered,
    double ceiling,
    double knee,
    double boundary,
    double floor) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  public static Signal smooth(Node value, BiFunction<AcceptedValues, Node, Node> tolerance) {
    return new Signal(value, tolerance, false, NONE, NONE, NONE, 0);
  }

  public static Signal cornered(
      Node value, BiFunction<AcceptedValues, Node, Node> tolerance, double floor, double ceiling) {
    return new Signal(value, tolerance, true, ceiling, NONE, NONE, floor);
  }

  /** A smooth signal with a boundary. The knee may be infinite. */
  public static Signal bounded(
      Node value, BiFunction<AcceptedValues, Node, Node> tolerance, double knee, double boundary) {
    return new Signal(value, tolerance, false, NONE, knee, boundary, 0);
  }

  boolean hasBoundary() {
    return boundary < NONE;
  }
}
