package org.faultfunnel.statistics;

import java.io.Serializable;
import java.util.TreeMap;

/** The runs in which an event occurred, by the cell of the sampling design that each came from. */
public final class Count implements Serializable {
  private final TreeMap<Integer, long[]> cells = new TreeMap<>();

  /** Adds a run from the cell that {@link Estimator#cell} gives it. */
  public void add(int cell) {
    cells.computeIfAbsent(cell, absent -> new long[1])[0]++;
  }

  public Count merge(Count other) {
    other.cells.forEach(
        (cell, runs) -> cells.computeIfAbsent(cell, absent -> new long[1])[0] += runs[0]);
    return this;
  }

  public long runs() {
    return cells.values().stream().mapToLong(runs -> runs[0]).sum();
  }

  public long runs(int cell) {
    long[] runs = cells.get(cell);
    return runs == null ? 0 : runs[0];
  }
}
