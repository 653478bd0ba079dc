package org.faultfunnel.solver;

import org.faultfunnel.codegen.Backend;

/**
 * How a solver is built. Width and form change its speed and never its results.
 *
 * @param width doubles a vector, or 1 for scalar code
 * @param toleranceFactor a factor on all tolerances
 * @param budget the attempts at a step after which a run is given up
 */
public record SolverSettings(int width, Backend.Form form, double toleranceFactor, long budget) {
  public static SolverSettings ofWidth(int width) {
    return new SolverSettings(width, Backend.Form.BY_SIZE, 1, 1_000_000);
  }
}
