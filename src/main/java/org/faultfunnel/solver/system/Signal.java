package org.faultfunnel.solver.system;

import java.util.function.BiFunction;
import org.faultfunnel.expression.Node;

/**
 * A quantity whose largest size over continuous time is a result. Two signals are the same only if
 * they are the same object.
 *
 * @param tolerance for the peak, given the peak's estimate
 * @param cornered whether a peak may be a corner
 * @param ceiling a size that it is known never to exceed
 * @param saturation a value at which its rise all but stops, so that a cubic across it overshoots
 * @param boundary the solver finds the first time at which any signal reaches its boundary
 * @param floor the peak that it starts with, so that lesser peaks cost no steps
 * @param signed whether the peak is that of the value, and not of its size
 */
public record Signal(
    Node value,
    BiFunction<AcceptedValues, Node, Node> tolerance,
    boolean cornered,
    double ceiling,
    double saturation,
    double boundary,
    double floor,
    boolean signed) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  public static Signal smooth(Node value, BiFunction<AcceptedValues, Node, Node> tolerance) {
    return new Signal(value, tolerance, false, NONE, NONE, NONE, 0, false);
  }

  public static Signal cornered(
      Node value, BiFunction<AcceptedValues, Node, Node> tolerance, double floor, double ceiling) {
    return new Signal(value, tolerance, true, ceiling, NONE, NONE, floor, false);
  }

  /** A smooth signal with a boundary. The saturation may be infinite. */
  public static Signal bounded(
      Node value,
      BiFunction<AcceptedValues, Node, Node> tolerance,
      double saturation,
      double boundary) {
    return new Signal(value, tolerance, false, NONE, saturation, boundary, 0, false);
  }

  /** The greatest value of a signal that may have corners. */
  public static Signal maximum(Node value, BiFunction<AcceptedValues, Node, Node> tolerance) {
    return new Signal(value, tolerance, true, NONE, NONE, NONE, -NONE, true);
  }

  /** The same, for a signal that the solver need not time. */
  public Signal withoutBoundary() {
    return new Signal(value, tolerance, cornered, ceiling, saturation, NONE, floor, signed);
  }

  /** What of a value counts towards the peak. */
  public Node height(Node sample) {
    return signed ? sample : sample.abs();
  }

  public boolean hasBoundary() {
    return boundary < NONE;
  }
}
