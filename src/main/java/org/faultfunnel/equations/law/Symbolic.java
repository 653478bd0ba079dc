package org.faultfunnel.equations.law;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;

/** A matrix of graph nodes, so that linear algebra can run in the kernel's lanes. */
record Symbolic(List<List<Node>> rows) {
  /** M⁺ R, and the squared length of each row of M beyond the span of the rows before it. */
  record Solution(Symbolic value, List<Node> pivots) {}

  static Symbolic of(Graph graph, SimpleMatrix constants) {
    return new Symbolic(graph.constants(constants.toArray2()));
  }

  Symbolic times(Symbolic other) {
    List<List<Node>> columns = other.transposed().rows;
    return new Symbolic(rows.stream().map(row -> graph().multiply(columns, row)).toList());
  }

  Symbolic minus(Symbolic other) {
    return new Symbolic(
        IntStream.range(0, rows.size())
            .mapToObj(i -> zip(rows.get(i), other.rows.get(i), Node::minus))
            .toList());
  }

  Symbolic map(UnaryOperator<Node> function) {
    return new Symbolic(rows.stream().map(row -> row.stream().map(function).toList()).toList());
  }

  Symbolic derivative(Node time) {
    return new Symbolic(rows.stream().map(row -> Derivatives.by(row, time)).toList());
  }

  Symbolic beside(Symbolic other) {
    return new Symbolic(
        IntStream.range(0, rows.size())
            .mapToObj(i -> Stream.concat(rows.get(i).stream(), other.rows.get(i).stream()).toList())
            .toList());
  }

  Symbolic firstRows(int count) {
    return new Symbolic(rows.subList(0, count));
  }

  Node squaredNorm() {
    return rows.stream().map(row -> graph().dot(row, row)).reduce(graph().constant(0), Node::plus);
  }

  /** For full row rank, by modified Gram–Schmidt on the rows, which needs no pivoting. */
  Solution leastNorm(Symbolic right) {
    int width = rows.get(0).size();
    List<List<Node>> orthogonal = new ArrayList<>();
    List<List<Node>> directions = new ArrayList<>();
    List<Node> pivots = new ArrayList<>();
    for (List<Node> given : beside(right).rows) {
      List<Node> row = given;
      for (int k = 0; k < orthogonal.size(); k++) {
        Node part = graph().dot(directions.get(k), row).negated();
        row = zip(row, orthogonal.get(k), (entry, earlier) -> entry.plus(part.times(earlier)));
      }
      Node pivot = graph().dot(row.subList(0, width), row);
      orthogonal.add(row);
      pivots.add(pivot);
      directions.add(row.subList(0, width).stream().map(pivot.reciprocal()::times).toList());
    }
    Symbolic reduced =
        new Symbolic(orthogonal.stream().map(row -> row.subList(width, row.size())).toList());
    return new Solution(new Symbolic(directions).transposed().times(reduced), pivots);
  }

  private Symbolic transposed() {
    return new Symbolic(
        IntStream.range(0, rows.get(0).size())
            .mapToObj(j -> rows.stream().map(row -> row.get(j)).toList())
            .toList());
  }

  private static List<Node> zip(List<Node> a, List<Node> b, BinaryOperator<Node> operation) {
    return IntStream.range(0, a.size()).mapToObj(j -> operation.apply(a.get(j), b.get(j))).toList();
  }

  private Graph graph() {
    return rows.get(0).get(0).graph();
  }
}
