package org.faultfunnel.codegen;

/** Compiled routines. It has no state of its own, so threads share it. */
public interface Machine {
  /**
   * Runs a routine on as many neighbouring lanes as the machine is wide.
   *
   * @param routine its place in the list that was compiled
   * @param lane the first lane
   * @param frame the frame's first slot, times the lanes of the memory, plus {@code lane}
   */
  void run(int routine, double[] memory, int lane, int frame);
}
