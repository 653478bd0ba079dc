package org.faultfunnel.analysis.evidence;

/**
 * How many scenarios the report may simulate. It counts work and not seconds, so that every machine
 * comes to the same findings.
 *
 * @param forClaims for what a severity rests on
 * @param forCauses for the single faults and the cut sets together
 */
public record Allowance(long forClaims, long forCauses) {
  /** In instructions: what two cores do in about twenty seconds, and in a fraction of one. */
  private static final double AMPLE_WORK = 3e10;

  private static final double SLIGHT_WORK = 6e8;

  /** A large campaign's report may take a third as long as its simulation. */
  private static final int RUNS_A_SIMULATION = 3;

  /** A small campaign is a first look, which nobody wants to wait for. */
  private static final int MOST_SIMULATIONS_A_RUN = 8;

  private static final int FEWEST = 200;

  /** {@code workOfRun} is in instructions. */
  static Allowance of(long runs, double workOfRun) {
    double all = Math.max((double) runs / RUNS_A_SIMULATION, AMPLE_WORK / Math.max(1, workOfRun));
    double wanted =
        Math.max((double) runs * MOST_SIMULATIONS_A_RUN, SLIGHT_WORK / Math.max(1, workOfRun));
    return new Allowance(
        Math.max(FEWEST, (long) (all * 2 / 3)), Math.max(FEWEST, (long) Math.min(all / 3, wanted)));
  }
}
