package org.faultfunnel.result;

/**
 * What a run showed, beside what the theorem says about it.
 *
 * @param alpha the least eigenvalue of Γ L K + (Γ L K)ᵀ over [0, T]; NaN if it is undefined
 * @param gainLimited whether some gain reached the gain limit
 * @param guaranteed whether all the theorem's conditions are known to hold
 */
public record AssessedRun(RunResult result, double alpha, boolean gainLimited, boolean guaranteed) {
  /** For reading only those columns that need no assessment. */
  public static AssessedRun unassessed(RunResult result) {
    return new AssessedRun(result, Double.NaN, false, false);
  }
}
