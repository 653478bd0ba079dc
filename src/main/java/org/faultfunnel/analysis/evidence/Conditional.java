package org.faultfunnel.analysis.evidence;

import org.faultfunnel.statistics.ClopperPearson;
import org.faultfunnel.statistics.Estimate;

/**
 * How often a criterion fails, given just one set of faults.
 *
 * @param drawn the stored runs and the fresh ones
 * @param isFixed whether all scenarios of the set are the same, so that one try settles it
 */
public record Conditional(Tries stored, Tries drawn, Tries sought, boolean isFixed) {
  /** With no failure in fewer tries, more than one scenario in ten may still fail. */
  private static final int FEW_TRIES = 36;

  /** From so many failures on, a reader will hold the stored share against the bounds. */
  private static final int TELLING_FAILURES = 5;

  public Tries all() {
    return drawn.plus(sought);
  }

  public boolean hasFewTries() {
    return !isFixed && drawn.runs() < FEW_TRIES;
  }

  /**
   * With two-sided 95 % bounds. An undecided run counts against the upper one. Where no draw failed
   * there are only bounds, since an estimate of 0 would claim too much.
   */
  public Estimate probability() {
    if (isFixed && all().runs() > 0) {
      double fails = Math.signum((double) all().failed());
      double mayFail = Math.signum((double) all().notHeld());
      return new Estimate(fails == mayFail ? fails : Double.NaN, fails, mayFail);
    }
    double lower =
        ClopperPearson.lower(drawn.failed(), drawn.runs(), Estimate.EACH_SIDE_OF_95_PERCENT);
    double upper =
        ClopperPearson.upper(drawn.notHeld(), drawn.runs(), Estimate.EACH_SIDE_OF_95_PERCENT);
    double value = drawn.failed() == 0 ? Double.NaN : drawn.share();
    return stored.failed() < TELLING_FAILURES
        ? new Estimate(value, lower, upper)
        : new Estimate(value, Math.min(lower, stored.share()), Math.max(upper, stored.share()));
  }
}
