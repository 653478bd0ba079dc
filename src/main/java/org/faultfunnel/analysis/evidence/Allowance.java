package org.faultfunnel.analysis.evidence;

/**
 * How many scenarios the report may simulate. It counts work and not seconds, so that every machine
 * comes to the same findings.
 *
 * @param forClaims for what a severity rests on
 * @param forSingleFaults for drawing each alone
 */
public record Allowance(long forClaims, long forSingleFaults, long forCutSets) {
  /** In instructions: what two cores do in about twenty seconds, and in a fraction of one. */
  private static final double AMPLE_WORK = 3e10;

  private static final double SLIGHT_WORK = 3e8;

  /** A large campaign's report may take a third as long as its simulation. */
  private static final int RUNS_A_SIMULATION = 3;

  /** For each run of a small campaign, which is a first look that nobody wants to wait for. */
  private static final int SINGLE_FAULTS_A_RUN = 2;

  private static final int FEWEST = 100;

  /** {@code workOfRun} is in instructions. */
  static Allowance of(long runs, double workOfRun) {
    double all = Math.max((double) runs / RUNS_A_SIMULATION, AMPLE_WORK / Math.max(1, workOfRun));
    double slight = SLIGHT_WORK / Math.max(1, workOfRun);
    return new Allowance(
        atLeastFewest(all * 2 / 3),
        atLeastFewest(Math.min(all / 9, Math.max(slight, (double) runs * SINGLE_FAULTS_A_RUN))),
        atLeastFewest(Math.min(all * 2 / 9, Math.max(slight, (double) runs))));
  }

  private static long atLeastFewest(double simulations) {
    return Math.max(FEWEST, (long) simulations);
  }
}
