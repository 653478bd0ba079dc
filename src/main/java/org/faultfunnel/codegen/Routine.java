package org.faultfunnel.codegen;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.faultfunnel.expression.Node;
import org.jspecify.annotations.Nullable;

/**
 * Assigns values to cells, all at once: every value sees the memory as it was before.
 *
 * @param slots those that memory must have
 */
public record Routine(List<Statement> statements, int slots) {
  /**
   * Schedules the assignments.
   *
   * @param stored the cell that already holds a node's value, or null where it must be computed
   * @param scratch the first slot that the routine may use for itself
   */
  public static Routine of(
      Map<Cell, Node> assignments, Function<Node, @Nullable Cell> stored, int scratch) {
    Scheduler scheduler = new Scheduler(assignments, stored, scratch);
    return new Routine(scheduler.schedule(Scheduler.BLOCK_SIZE), scheduler.slots());
  }

  /** The number of instructions. */
  public int size() {
    return statements.stream()
        .mapToInt(each -> each instanceof Statement.Block block ? block.instructions().size() : 1)
        .sum();
  }
}
