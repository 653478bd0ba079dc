package org.faultfunnel.expression;

import java.util.List;

/**
 * Writes a {@link LookupTable} into a graph. Tables with equal breakpoints share the search in
 * them.
 */
final class Interpolation {
  /** The index of the breakpoint before an argument, and the share of the way to the next. */
  private record Segment(Node index, Node share) {}

  private Interpolation() {}

  static Node of(LookupTable table, List<Node> arguments) {
    Segment row = segment(table.breakpoints().get(0), arguments.get(0));
    Node place = row.index().times(table.columns()).plus(row.index().graph().store(table.values()));
    if (table.arity() == 1) {
      return between(place, row.share());
    }
    Segment column = segment(table.breakpoints().get(1), arguments.get(1));
    Node corner = place.plus(column.index());
    Node upper = between(corner, column.share());
    Node lower = between(corner.plus(table.columns()), column.share());
    return upper.plus(row.share().times(lower.minus(upper)));
  }

  private static Segment segment(List<Double> breakpoints, Node argument) {
    Graph graph = argument.graph();
    Node first = graph.constant(graph.store(breakpoints));
    Node index =
        graph.apply(Operation.SEGMENT, argument, first, graph.constant(breakpoints.size()));
    Node left = index.plus(first).apply(Operation.ELEMENT);
    Node right = index.plus(first).plus(1).apply(Operation.ELEMENT);
    Node held = argument.min(breakpoints.get(breakpoints.size() - 1)).max(breakpoints.get(0));
    return new Segment(index, held.minus(left).over(right.minus(left)));
  }

  /** Between the value at this place and the next. */
  private static Node between(Node place, Node share) {
    Node left = place.apply(Operation.ELEMENT);
    return left.plus(share.times(place.plus(1).apply(Operation.ELEMENT).minus(left)));
  }
}
