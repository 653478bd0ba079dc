package org.faultfunnel.codegen;

/** The cells of all lanes, with the lanes of one cell next to each other. One thread owns it. */
public final class Memory {
  /** Keeps every index above 0, since a tape marks the cells of a frame by their sign. */
  private static final int PADDING = 6;

  private final double[] values;
  private final int lanes;
  private final Machine allLanes;
  private final Machine oneLane;

  Memory(int slots, int lanes, double[] tableData, Machine allLanes, Machine oneLane) {
    this.values = new double[index(slots, lanes) + tableData.length];
    System.arraycopy(tableData, 0, values, index(slots, lanes), tableData.length);
    this.lanes = lanes;
    this.allLanes = allLanes;
    this.oneLane = oneLane;
  }

  static int index(int slot, int lanes) {
    return PADDING + slot * lanes;
  }

  public int lanes() {
    return lanes;
  }

  /** Where a lane has its number of a cell, for a caller that reads or writes it often. */
  public int place(Cell cell, int lane) {
    return index(cell.slot(), lanes) + lane;
  }

  public double get(int place) {
    return values[place];
  }

  public void set(int place, double value) {
    values[place] = value;
  }

  public double get(Cell cell, int lane) {
    return values[place(cell, lane)];
  }

  public void set(Cell cell, int lane, double value) {
    values[place(cell, lane)] = value;
  }

  /** Whether the cell is other than 0 in some lane. */
  public boolean isAnySet(Cell cell) {
    double sum = 0;
    for (int lane = 0; lane < lanes; lane++) {
      sum += Math.abs(get(cell, lane));
    }
    return sum != 0;
  }

  /** Runs one of the program's frequent routines in every lane, with the frame at this slot. */
  public void runAll(int routine, int frame) {
    allLanes.run(routine, values, 0, frame * lanes);
  }

  /** Runs one of the program's rare routines in one lane, with the frame at this slot. */
  public void runOne(int routine, int lane, int frame) {
    oneLane.run(routine, values, lane, frame * lanes + lane);
  }
}
