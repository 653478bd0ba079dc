package org.faultfunnel.solver.routine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faultfunnel.codegen.Cell;
import org.faultfunnel.codegen.Memory;
import org.faultfunnel.codegen.Transcendentals;
import org.faultfunnel.expression.Derivatives;
import org.faultfunnel.expression.Graph;
import org.faultfunnel.expression.Node;
import org.faultfunnel.expression.Operation;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * The functions erfc(rate·t + offset) through which something sets in smoothly. Most are absent,
 * ahead or over in every lane at once. Their cells then hold exactly 0 or 2 already, and are not
 * computed again.
 */
public final class OnsetCache {
  // The window in which an onset changes, widened beyond all rounding: in units of its argument,
  // and as a share of the duration.
  private static final double REACH = Transcendentals.ERFC_SETTLED + 0.01;
  private static final double TIME_MARGIN = 1e-9;

  /** The flags that one double holds exactly. */
  private static final int FLAGS_A_WORD = 52;

  /** Finds the onsets that are due. They stay the same until a window opens or closes. */
  private final Assignments windows;

  /** Computes the onset in whose frame it is run, at all stages. */
  private final Assignments compute;

  private final CellLayout cells;
  private final Node time;
  private final Map<Node, Cell> values;
  private final int[] frames;

  /**
   * Whole numbers with one bit for each onset, set where its values may have changed. The first
   * lane gathers the bits of all.
   */
  private final Cell[] due;

  /** A flag: whether this attempt has passed the edge of a window. */
  private final Cell hasPassedEdge;

  /**
   * Takes over the onsets among all that the program's routines need so far.
   *
   * @param predict sets the times of an attempt's stages
   * @param start the time at which that attempt starts
   */
  public OnsetCache(Program program, Assignments predict, Node start) {
    DaeSystem system = program.system;
    Assignments setUp = program.setUp;
    cells = program.cells;
    values = program.provided;
    time = system.time();

    // The times that this attempt and the one before it cover together. A run's first attempt
    // covers all time, and so replaces what the last run left.
    Node end = predict.valueOf(cells.at(cells.last(), time));
    Node earliest = predict.keep(start);
    Node lastEnd = predict.keep(end);
    Node latest = lastEnd.max(end);
    setUp.set(earliest, Double.NEGATIVE_INFINITY);
    setUp.set(lastEnd, Double.POSITIVE_INFINITY);

    Node from = predict.keep(earliest);
    Node until = predict.keep(latest);
    Node never = cells.graph().constant(Double.POSITIVE_INFINITY);
    // After a run's first attempt, the second must look again.
    Node opening = until.ifBelow(never, never, never.negated());
    Node closing = never;
    windows = program.routine(Pace.STATE);

    List<Node> onsets =
        Graph.reach(program.results(), node -> false).stream()
            .filter(
                node -> node.operation() == Operation.ERFC && cells.isAffineInTime(node.operand(0)))
            .toList();
    List<Node> flags = new ArrayList<>();
    for (Node onset : onsets) {
      values.put(onset, cells.of(cells.staged()));
      // A run is set up at t = 0, where the argument is its offset.
      Node offset = onset.operand(0);
      Node rate = Derivatives.by(offset, time);
      Node centre = offset.over(rate).negated();
      Node reach = rate.abs().reciprocal().times(REACH).plus(TIME_MARGIN * system.duration());
      List<Node> kept = cells.variables(4);
      setUp.set(kept, List.of(rate, offset, centre.minus(reach), centre.plus(reach)));
      // A window that is NaN is always due.
      Node bit = cells.graph().constant(Math.scalb(1.0, flags.size() % FLAGS_A_WORD));
      Node none = cells.graph().constant(0);
      flags.add(until.ifBelow(kept.get(2), none, kept.get(3).ifBelow(from, none, bit)));
      opening = opening.min(until.ifBelow(kept.get(2), kept.get(2), never));
      closing = closing.min(kept.get(3).ifBelow(from, never, kept.get(3)));
    }
    frames = values.values().stream().mapToInt(Cell::slot).toArray();
    due =
        IntStream.iterate(0, first -> first < flags.size(), first -> first + FLAGS_A_WORD)
            .mapToObj(first -> flags.stream().skip(first).limit(FLAGS_A_WORD))
            .map(word -> cells.of(windows.keep(word.reduce(Node::plus).orElseThrow())))
            .toArray(Cell[]::new);
    List<Node> edges = cells.variables(2);
    windows.set(edges, List.of(opening, closing));
    hasPassedEdge =
        cells.of(
            predict.keep(
                latest.ifBelow(
                    edges.get(0), edges.get(1).isBelow(earliest), cells.graph().constant(1))));
    compute = program.routine(Pace.STATE);
    writeCompute();
  }

  /** The staged cell of each erfc node that was taken over. */
  public Map<Node, Cell> values() {
    return values;
  }

  /** An onset's frame holds its values at the stages, its rate and offset, and its window. */
  private void writeCompute() {
    Node rate = cells.alias(new Cell(cells.stages(), true));
    Node offset = cells.alias(new Cell(cells.stages() + 1, true));
    for (int stage = 0; stage < cells.stages(); stage++) {
      Node argument = rate.times(cells.at(stage, time)).plus(offset);
      compute.set(cells.alias(new Cell(stage, true)), Transcendentals.erfc(argument));
    }
  }

  /** Computes the onsets that are due in the attempt that was just predicted. */
  public void update(Memory memory) {
    if (memory.isAnySet(hasPassedEdge)) {
      windows.run(memory, 0);
      for (Cell word : due) {
        long flags = 0;
        for (int lane = 0; lane < memory.lanes(); lane++) {
          flags |= (long) memory.get(word, lane);
        }
        memory.set(word, 0, (double) flags);
      }
    }
    for (int word = 0; word < due.length; word++) {
      for (long flags = flags(memory, word); flags != 0; flags &= flags - 1) {
        compute.run(memory, frames[word * FLAGS_A_WORD + Long.numberOfTrailingZeros(flags)]);
      }
    }
  }

  /**
   * Tells whether any onset that these values need may differ between the stages of this attempt.
   */
  public Predicate<Memory> anyDue(Collection<Node> needing) {
    List<Node> onsets = List.copyOf(values.keySet());
    long[] masks = new long[due.length];
    for (Node node : Graph.reach(needing, values::containsKey)) {
      if (values.containsKey(node)) {
        masks[onsets.indexOf(node) / FLAGS_A_WORD] |= 1L << (onsets.indexOf(node) % FLAGS_A_WORD);
      }
    }
    return memory -> {
      long flags = 0;
      for (int word = 0; word < masks.length; word++) {
        flags |= flags(memory, word) & masks[word];
      }
      return flags != 0;
    };
  }

  private long flags(Memory memory, int word) {
    return (long) memory.get(due[word], 0);
  }
}
