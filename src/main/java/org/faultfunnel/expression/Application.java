package org.faultfunnel.expression;

import java.util.Collection;
import java.util.List;
import java.util.Set;

/** One use of a function, an operator or a table in a graph. */
public record Application(Expression source, List<Node> arguments, Node value) {
  /**
   * The node that a formula needs if it needs this use. The value itself may be lost, since the
   * simplifier merges constant factors and moves signs.
   */
  public Node core() {
    Node node = value;
    while (true) {
      List<Node> variable = node.operands().stream().filter(each -> !each.isConstant()).toList();
      boolean isWrapper =
          switch (node.operation()) {
            case NEGATE, ADD, SUBTRACT, MULTIPLY -> variable.size() == 1;
            default -> false;
          };
      if (!isWrapper) {
        return node;
      }
      node = variable.get(0);
    }
  }

  /** Those among the uses that these values need. */
  public static List<Application> neededBy(Collection<Node> values, List<Application> uses) {
    Set<Node> needed = Set.copyOf(Graph.reach(values, node -> false));
    return uses.stream().filter(use -> needed.contains(use.core())).toList();
  }
}
