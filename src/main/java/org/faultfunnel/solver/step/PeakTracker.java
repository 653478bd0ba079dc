package org.faultfunnel.solver.step;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.system.Signal;
import org.hipparchus.linear.RealMatrix;

/** Finds the peak of one signal, from its values at the start and the stages of each step. */
public final class PeakTracker {
  /** The peak with this step, and by how much it may be wrong because of this step. */
  public record Estimate(Node peak, Node error) {}

  public final Signal signal;

  /** The value at a stage. */
  public final Node sample;

  /** The value at the lane's time. */
  public final Node current;

  public final Node peak;

  private final CellLayout cells;

  PeakTracker(Signal signal, CellLayout cells) {
    this.signal = signal;
    this.cells = cells;
    sample = cells.staged();
    current = cells.variable();
    peak = cells.variable();
  }

  /** Takes the signal as the cubic through the start and three stages. */
  public Estimate byCubic(StepPolynomial cubic) {
    RealMatrix aboutCentre = cubic.about(0.5);
    Graph graph = cells.graph();
    List<Node> values = new ArrayList<>(List.of(current));
    IntStream.range(0, cells.stages()).forEach(stage -> values.add(cells.at(stage, sample)));
    List<Node> a =
        IntStream.rangeClosed(0, cells.stages())
            .mapToObj(power -> graph.combine(aboutCentre.getRow(power), values))
            .toList();
    // The stationary point nearer to the centre, by the form that is stable as a_3 → 0.
    Node root = a.get(2).squared().plus(a.get(1).times(a.get(3)).times(-3)).max(0).sqrt();
    Node vertex = a.get(1).over(a.get(2).ifBelow(0, root, root.negated()).minus(a.get(2)));
    Node atVertex =
        signal.height(
            a.get(3)
                .times(vertex)
                .plus(a.get(2))
                .times(vertex)
                .plus(a.get(1))
                .times(vertex)
                .plus(a.get(0)));
    Node zero = graph.constant(0);
    Node sampled = signal.height(values.get(1)).max(signal.height(values.get(2)));
    Node inside =
        sampled.max(vertex.abs().ifBelow(0.5, atVertex, signal.signed() ? sampled : zero));
    Node curvature = vertex.abs().ifBelow(0.5, a.get(2).abs(), zero);
    // The cubic's distance from two straight lines that meet in the step, or else from the best
    // parabola.
    boolean cornered = signal.cornered();
    Node error =
        a.get(3).abs().times(cornered ? 0.3 : 0.06).plus(curvature.times(cornered ? 0.08 : 0.002));
    // The interpolation error counts only where it could raise the peak. A corner can lie next to
    // either end of the step.
    Node end = signal.height(values.get(3));
    Node highest = cornered ? inside.max(end).max(signal.height(current)) : inside;
    Node known = cornered ? peak : peak.max(end);
    Node excess = highest.plus(error).min(signal.ceiling()).minus(known).max(0);
    double saturation = signal.saturation();
    Node credible =
        Double.isFinite(saturation)
            ? current.ifBelow(saturation, inside.min(sampled.max(saturation)), inside)
            : inside;
    return new Estimate(peak.max(end).max(credible.min(signal.ceiling())), error.min(excess));
  }

  /**
   * From the values at the start, the middle and the end. Only a signal that bends downwards can
   * hide a peak between them: a corner at most half its bend, and a smooth one about what its
   * parabola does.
   */
  public Estimate byParabola(boolean cornered, Node start, Node middle, Node end) {
    Node first = signal.height(start);
    Node second = signal.height(middle);
    Node third = signal.height(end);
    Node bend = second.minus(first).plus(second.minus(third));
    Node highest = first.max(second).max(third);
    if (!cornered) {
      Node rise = third.minus(first);
      highest =
          rise.abs()
              .ifBelow(bend.times(2), second.plus(rise.squared().over(bend.times(8))), highest);
    }
    Node error = bend.times(cornered ? 0.5 : 0.05);
    Node estimate = peak.max(highest.min(signal.ceiling()));
    // The error counts only where it could raise the peak.
    return new Estimate(estimate, error.plus(highest).min(signal.ceiling()).minus(estimate).max(0));
  }
}
