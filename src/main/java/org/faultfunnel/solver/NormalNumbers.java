package org.faultfunnel.solver;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.codegen.Routine;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;

/**
 * Makes a stream's standard normal numbers a block at a time, with one pair in each lane. By Box
 * and Muller, a pair of uniform numbers gives √(−2 ln U)·cos 2πV and √(−2 ln U)·sin 2πV.
 */
final class NormalNumbers {
  /** Every number of lanes divides it. */
  private static final int PAIRS = 32;

  static final int BLOCK = 2 * PAIRS;

  /** A frame holds U and V, and then the two results in their place. */
  private static final Cell FIRST = new Cell(0, true);

  private static final Cell SECOND = new Cell(1, true);

  private final CellLayout cells;
  private final int firstFrame;

  NormalNumbers(CellLayout cells) {
    this.cells = cells;
    firstFrame = cells.of(cells.variables(BLOCK).get(0)).slot();
  }

  Routine routine() {
    List<Node> uniforms = new Graph().variables(2);
    Node radius = uniforms.get(0).apply(Operation.LOG).times(-2).sqrt();
    Node angle = uniforms.get(1).times(2 * Math.PI);
    Map<Cell, Node> outputs = new LinkedHashMap<>();
    outputs.put(FIRST, radius.times(angle.apply(Operation.COS)));
    outputs.put(SECOND, radius.times(angle.apply(Operation.SIN)));
    return Routine.of(
        outputs, Map.of(uniforms.get(0), FIRST, uniforms.get(1), SECOND)::get, cells.slots());
  }

  /** The place in memory of each number of a block. */
  int[] places(Memory memory) {
    int[] places = new int[BLOCK];
    Arrays.setAll(
        places,
        i ->
            memory.place(
                (i % 2 == 0 ? FIRST : SECOND).in(frame(i / 2 / memory.lanes())),
                i / 2 % memory.lanes()));
    return places;
  }

  /**
   * Turns the uniform numbers at the {@link #places} into normal ones, by the {@link #routine} with
   * this index.
   */
  void transform(Memory memory, int routine) {
    for (int i = 0; i < PAIRS / memory.lanes(); i++) {
      memory.runAll(routine, frame(i));
    }
  }

  private int frame(int index) {
    return firstFrame + 2 * index;
  }
}
