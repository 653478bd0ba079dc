package org.faultfunnel.simulation.watch;

import org.faultfunnel.solver.Solution;

/**
 * Ends a run of a nonlinear plant that is deep outside its funnel, once it needs far more steps
 * than it did inside.
 */
public final class TumbleWatch {
  private static final int ATTEMPTS_A_CHECK = 64;

  /** The attempts that any deep run gets. */
  private static final int FREE_ATTEMPTS = 3000;

  /** And this many times those that the rest of the run would have taken at its earlier pace. */
  private static final double ALLOWED_SLOWDOWN = 5;

  private final FunnelWatch funnels;
  private final double duration;
  private long attempts;
  private double budget;

  public TumbleWatch(FunnelWatch funnels, double duration) {
    this.funnels = funnels;
    this.duration = duration;
  }

  public void start() {
    attempts = 0;
    budget = Double.POSITIVE_INFINITY;
  }

  public void attempted(Solution solution) {
    if (++attempts % ATTEMPTS_A_CHECK != 0) {
      return;
    }
    double end = solution.endTime();
    if ((double) attempts > budget && solution.time() < end) {
      solution.giveUp("tumbled far outside its funnel");
    } else if (Double.isInfinite(budget) && funnels.isDeep(solution)) {
      double pace = (double) attempts / Math.max(solution.time(), duration / 20);
      budget =
          (double) attempts + FREE_ATTEMPTS + ALLOWED_SLOWDOWN * pace * (end - solution.time());
    }
  }
}
