package org.faultfunnel.analysis.evidence;

/** How some scenarios fared by one criterion. */
public record Tries(long runs, long failed, long undecided) {
  public static final Tries NONE = new Tries(0, 0, 0);

  public Tries plus(Tries other) {
    return new Tries(runs + other.runs, failed + other.failed, undecided + other.undecided);
  }

  /** What counts against an upper bound. */
  public long notHeld() {
    return failed + undecided;
  }

  /** The share that failed; 0 with no run. */
  public double share() {
    return runs == 0 ? 0 : (double) failed / (double) runs;
  }
}
