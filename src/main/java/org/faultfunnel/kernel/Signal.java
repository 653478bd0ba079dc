package org.faultfunnel.kernel;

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

  /** The cubic differs from the best parabola by about this share of its leading coefficient. */
  private static final double DOUBT_OF_CUBIC = 0.06;

  private static final RealMatrix ABOUT_CENTRE = Radau.cubicAbout(0.5);

  /** The value at a stage. */
  final Node sample;

  /** The value at the lane's time. */
  final Node current;

  final Node peak;

  private final Cells cells;
  private final double ceiling;
  private final double doubtOfVertex;

  /**
   * A signal that is known never to exceed the ceiling.
   *
   * @param doubtOfVertex the share of the curvature that is in doubt, as the peak may be a corner
   */
  Signal(Cells cells, double ceiling, double doubtOfVertex) {
    this.cells = cells;
    this.ceiling = ceiling;
    this.doubtOfVertex = doubtOfVertex;
    sample = cells.staged();
    current = cells.variable();
    peak = cells.variable();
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
    Node inside =
        values.get(1).abs().max(values.get(2).abs()).max(vertex.abs().ifBelow(0.5, atVertex, zero));
    Node doubt =
        a.get(3)
            .abs()
            .times(DOUBT_OF_CUBIC)
            .plus(vertex.abs().ifBelow(0.5, a.get(2).abs(), zero).times(doubtOfVertex));

    // Doubt counts only as far as the inside of the step might set a record.
    Node record = peak.max(values.get(3).abs());
    return new Estimate(
        record.max(inside.min(ceiling)),
        doubt.min(inside.plus(doubt).min(ceiling).minus(record).max(0)));
  }
}
