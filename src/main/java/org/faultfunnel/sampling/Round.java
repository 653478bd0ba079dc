package org.faultfunnel.sampling;

import java.io.Serializable;
import java.util.Arrays;

/** The runs from {@code start} to just before {@code end}, and each stratum's share of them. */
public final class Round implements Serializable {
  private final long start;
  private final long end;
  private final double[] shares;
  private final double[] cumulative;

  public Round(long start, long end, double[] shares) {
    this.start = start;
    this.end = end;
    this.shares = shares.clone();
    cumulative = shares.clone();
    for (int stratum = 1; stratum < cumulative.length; stratum++) {
      cumulative[stratum] += cumulative[stratum - 1];
    }
  }

  public long start() {
    return start;
  }

  public long end() {
    return end;
  }

  public double share(int stratum) {
    return shares[stratum];
  }

  /** The stratum that has this point, when all shares are laid end to end from 0 to 1. */
  int stratumAt(double point) {
    int found = Arrays.binarySearch(cumulative, point);
    return Math.min(found >= 0 ? found : -found - 1, cumulative.length - 1);
  }
}
