package org.faultfunnel.solver.clock;

import java.util.Arrays;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.solver.routine.Assignments;
import org.faultfunnel.solver.routine.CellLayout;
import org.faultfunnel.solver.routine.Pace;
import org.faultfunnel.solver.routine.Program;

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

  private final Assignments routine;
  private final int firstFrame;

  NormalNumbers(Program program) {
    CellLayout cells = program.cells;
    firstFrame = cells.of(cells.variables(BLOCK).get(0)).slot();
    Node first = cells.alias(FIRST);
    Node second = cells.alias(SECOND);
    Node radius = first.apply(Operation.LOG).times(-2).sqrt();
    Node angle = second.times(2 * Math.PI);
    routine = program.routine(Pace.STATE);
    routine.set(first, radius.times(angle.apply(Operation.COS)));
    routine.set(second, radius.times(angle.apply(Operation.SIN)));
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

  /** Turns the uniform numbers at the {@link #places} into normal ones. */
  void transform(Memory memory) {
    for (int i = 0; i < PAIRS / memory.lanes(); i++) {
      routine.run(memory, frame(i));
    }
  }

  private int frame(int index) {
    return firstFrame + 2 * index;
  }
}
