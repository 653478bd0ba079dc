package org.faultfunnel.expression;

import java.util.List;

/**
 * A value in a {@link Graph}. Equal expressions are the same node, so nodes compare by identity.
 */
public final class Node {
  private final Graph graph;
  private final int id;
  private final Operation operation;
  private final List<Node> operands;
  private final double value;

  Node(Graph graph, int id, Operation operation, List<Node> operands, double value) {
    this.graph = graph;
    this.id = id;
    this.operation = operation;
    this.operands = operands;
    this.value = value;
  }

  public Graph graph() {
    return graph;
  }

  /** The order of creation, so greater than that of every operand. */
  public int id() {
    return id;
  }

  public Operation operation() {
    return operation;
  }

  public List<Node> operands() {
    return operands;
  }

  public Node operand(int index) {
    return operands.get(index);
  }

  public boolean isConstant() {
    return operation == Operation.CONSTANT;
  }

  public boolean is(double constant) {
    return isConstant() && value == constant;
  }

  /** The value of a constant. */
  public double value() {
    return value;
  }

  public Node plus(Node other) {
    return graph.apply(Operation.ADD, this, other);
  }

  public Node plus(double other) {
    return plus(graph.constant(other));
  }

  public Node minus(Node other) {
    return graph.apply(Operation.SUBTRACT, this, other);
  }

  public Node subtractedFrom(double minuend) {
    return graph.constant(minuend).minus(this);
  }

  /** 1 − this, which also negates a flag. */
  public Node oneMinus() {
    return subtractedFrom(1);
  }

  public Node times(Node other) {
    return graph.apply(Operation.MULTIPLY, this, other);
  }

  public Node times(double other) {
    return times(graph.constant(other));
  }

  public Node over(Node other) {
    return graph.apply(Operation.DIVIDE, this, other);
  }

  public Node reciprocal() {
    return graph.constant(1).over(this);
  }

  public Node squared() {
    return times(this);
  }

  public Node negated() {
    return apply(Operation.NEGATE);
  }

  public Node abs() {
    return apply(Operation.ABS);
  }

  public Node sqrt() {
    return apply(Operation.SQRT);
  }

  public Node apply(Operation unary) {
    return graph.apply(unary, this);
  }

  /** {@code this < bound ? then : otherwise}. */
  public Node ifBelow(Node bound, Node then, Node otherwise) {
    return graph.apply(Operation.SELECT, this, bound, then, otherwise);
  }

  public Node ifBelow(double bound, Node then, Node otherwise) {
    return ifBelow(graph.constant(bound), then, otherwise);
  }

  /** Reads this as a flag that is 0 or 1. */
  public Node choose(Node ifSet, Node ifClear) {
    return ifBelow(0.5, ifClear, ifSet);
  }

  /** The flag {@code this < bound}, as 0 or 1. */
  public Node isBelow(Node bound) {
    return ifBelow(bound, graph.constant(1), graph.constant(0));
  }

  /** The lesser value; this one if either is NaN. */
  public Node min(Node other) {
    return other.ifBelow(this, other, this);
  }

  public Node min(double other) {
    return other == Double.POSITIVE_INFINITY ? this : min(graph.constant(other));
  }

  /** The greater value; this one if either is NaN. */
  public Node max(Node other) {
    return ifBelow(other, other, this);
  }

  public Node max(double other) {
    return other == Double.NEGATIVE_INFINITY ? this : max(graph.constant(other));
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  /** Independent of addresses, so that the generated code is the same in every JVM. */
  @Override
  public int hashCode() {
    return id * 0x9E3779B1;
  }
}
