package org.faultfunnel.codegen;

/**
 * A place in memory that holds one number for each lane.
 *
 * @param inFrame whether the slot counts from the frame that a routine is called with
 */
public record Cell(int slot, boolean inFrame) {
  /** This cell of the frame that starts at the given slot. */
  public Cell in(int frame) {
    return new Cell(frame + slot, false);
  }
}
