package org.faultfunnel.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.hipparchus.linear.RealMatrix;

/**
 * Finds the peak of one signal. Within a step, the signal is taken as the cubic through the step's
 * start and its stages.
 */
final class PeakTracker {
  /** The peak with this step, and by how much it may be wrong because of this step. */
  record Estimate(Node peak, Node error) {}

  private static final RealMatrix ABOUT_CENTRE = Radau.cubicAbout(0.5);

  final Signal signal;

  /** The value at a stage. */
  final Node sample;

  /** The value at the lane's time. */
  final Node current;

  final Node peak;

  private final CellLayout cells;

  PeakTracker(Signal signal, CellLayout cells) {
    this.signal = signal;
    this.cells = cells;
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
    Node sampled = values.get(1).abs().max(values.get(2).abs());
    Node inside = sampled.max(vertex.abs().ifBelow(0.5, atVertex, zero));
    Node curvature = vertex.abs().ifBelow(0.5, a.get(2).abs(), zero);
    // The cubic's distance from two straight lines that meet in the step, or else from the best
    // parabola.
    boolean cornered = signal.cornered();
    Node error =
        a.get(3).abs().times(cornered ? 0.3 : 0.06).plus(curvature.times(cornered ? 0.08 : 0.002));
    // The interpolation error counts only where it could raise the peak. A corner can lie next to
    // either end of the step.
    Node end = values.get(3).abs();
    Node highest = cornered ? inside.max(end).max(current.abs()) : inside;
    Node known = cornered ? peak : peak.max(end);
    Node excess = highest.plus(error).min(signal.ceiling()).minus(known).max(0);
    double knee = signal.knee();
    Node credible =
        Double.isFinite(knee)
            ? current.ifBelow(knee, inside.min(sampled.max(knee)), inside)
            : inside;
    return new Estimate(peak.max(end).max(credible.min(signal.ceiling())), error.min(excess));
  }
}
