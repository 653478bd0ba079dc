package org.faultfunnel.solver.system;

import java.util.List;
import org.faultfunnel.expression.Node;

/**
 * Where a formula can do much while its argument moves little. A step's error estimate sees only
 * the stages, so a quiet system would step over a narrow feature. Each passage therefore limits how
 * far its argument may move in one step.
 */
public sealed interface Passage {
  Node argument();

  /**
   * The formula has a corner at each of these rising levels. No step may pass one unseen, or be
   * long against the time between two corners of any passages.
   */
  record Corners(Node argument, List<Double> levels) implements Passage {}

  /** Within {@code reach} of 0, the argument may move by {@code stride} in a step. */
  record Zone(Node argument, double reach, double stride) implements Passage {}

  /**
   * At 0 the formula has a pole or a jump, or its domain ends. So the argument may change only by a
   * factor.
   */
  record Pole(Node argument) implements Passage {}
}
