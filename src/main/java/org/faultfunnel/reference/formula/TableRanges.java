package org.faultfunnel.reference.formula;

import java.util.BitSet;
import java.util.List;
import org.faultfunnel.expression.LookupTable;

/** Notes the lookup tables that a run reads beyond their breakpoints. */
public final class TableRanges {
  /** Of the breakpoints' span. */
  private static final double TOLERANCE = 5e-7;

  private final List<String> names;
  private final BitSet beyond = new BitSet();
  private boolean isOnPath;

  public TableRanges(List<LookupTable> tables) {
    names = tables.stream().map(LookupTable::name).toList();
  }

  /** Only look-ups within such an evaluation count, since a solver also tries other states. */
  public void onPath(Runnable evaluation) {
    boolean before = isOnPath;
    isOnPath = true;
    evaluation.run();
    isOnPath = before;
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  void see(LookupTable table, double... arguments) {
    for (int i = 0; isOnPath && i < table.arity(); i++) {
      List<Double> points = table.breakpoints().get(i);
      double first = points.get(0);
      double last = points.get(points.size() - 1);
      if (Math.max(first - arguments[i], arguments[i] - last) > TOLERANCE * (last - first)
          && names.contains(table.name())) {
        beyond.set(names.indexOf(table.name()));
      }
    }
  }

  /** By their places in the plant. */
  public BitSet beyond() {
    return beyond;
  }
}
