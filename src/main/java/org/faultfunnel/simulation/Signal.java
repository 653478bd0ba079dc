package org.faultfunnel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.hipparchus.linear.RealMatrix;

/**
 * A quantity whose largest magnitude over continuous time is a result. Within a step it is taken as
 * the cubic through the step's start and its stages.
 */
final class Signal {
  /** The peak with this step, and by how much it may be wrong because of this step. */
  record Estimate(Node peak, Node doubt) {}

  /** The shares of the cubic's third and second coefficient by which its peak may be wrong. */
  private enum Shape {
    /** The cubic's distance from the best parabola. */
    SMOOTH(0.06, 0.002),

    /** The cubic's distance from two straight lines that meet within the step. */
    CORNERED(0.3, 0.08);

    private final double ofCubic;
    private final double ofCurvature;

    Shape(double ofCubic, double ofCurvature) {
      this.ofCubic = ofCubic;
      this.ofCurvature = ofCurvature;
    }
  }

  private static final RealMatrix ABOUT_CENTRE = Radau.cubicAbout(0.5);

  /** The value at a stage. */
  final Node sample;

  /** The value at the lane's time. */
  final Node current;

  final Node peak;

  private final Cells cells;
  private final Shape shape;
  private final double ceiling;
  private final double knee;

  private Signal(Cells cells, Shape shape, double ceiling, double knee) {
    this.cells = cells;
    this.shape = shape;
    this.ceiling = ceiling;
    this.knee = knee;
    sample = cells.staged();
    current = cells.variable();
    peak = cells.variable();
  }

  static Signal smooth(Cells cells) {
    return smoothExceptAt(cells, Double.POSITIVE_INFINITY);
  }

  /** A signal whose rise all but stops at the knee, so that a cubic across it overshoots. */
  static Signal smoothExceptAt(Cells cells, double knee) {
    return new Signal(cells, Shape.SMOOTH, Double.POSITIVE_INFINITY, knee);
  }

  /** A signal that is known never to exceed the ceiling. */
  static Signal cornered(Cells cells, double ceiling) {
    return new Signal(cells, Shape.CORNERED, ceiling, Double.POSITIVE_INFINITY);
  }

  Estimate estimate() {
    Graph graph = cells.graph();
    List<Node> values = new ArrayList<>(List.of(current));
    IntStream.range(0, Radau.STAGES).forEach(stage -> values.add(cells.at(stage, sample)));
    List<Node> a =
        IntStream.rangeClosed(0, Radau.STAGES)
            .mapToObj(power -> graph.combine(ABOUT_CENTRE.getRow(power), values))
            .toList();

    // The stationary point nearer to the centre, by the form that is stable as a_3 → 0.
    Node root = a.get(2).squared().plus(a.get(1).times(a.get(3)).times(-3)).max(0).sqrt();
    Node vertex = a.get(1).over(a.get(2).ifBelow(0, root, root.negated()).minus(a.get(2)));
    Node atVertex =
        a.get(3)
            .times(vertex)
            .plus(a.get(2))
            .times(vertex)
            .plus(a.get(1))
            .times(vertex)
            .plus(a.get(0))
            .abs();
    Node zero = graph.constant(0);
    Node sampled = values.get(1).abs().max(values.get(2).abs());
    Node inside = sampled.max(vertex.abs().ifBelow(0.5, atVertex, zero));
    Node curvature = vertex.abs().ifBelow(0.5, a.get(2).abs(), zero);
    Node doubt = a.get(3).abs().times(shape.ofCubic).plus(curvature.times(shape.ofCurvature));

    // Doubt counts only as far as it might set a record. A corner can hide next to either end.
    Node end = values.get(3).abs();
    Node suspect = shape == Shape.CORNERED ? inside.max(end).max(current.abs()) : inside;
    Node record = shape == Shape.CORNERED ? peak : peak.max(end);
    Node excess = suspect.plus(doubt).min(ceiling).minus(record).max(0);
    Node credible =
        Double.isFinite(knee)
            ? current.ifBelow(knee, inside.min(sampled.max(knee)), inside)
            : inside;
    return new Estimate(peak.max(end).max(credible.min(ceiling)), doubt.min(excess));
  }
}
