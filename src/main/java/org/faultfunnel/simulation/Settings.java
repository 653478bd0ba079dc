package org.faultfunnel.simulation;

import org.faultfunnel.codegen.Backend;

/**
 * How a kernel is built. Width and form change its speed and never its results.
 *
 * @param width doubles a vector, or 1 for scalar code
 * @param looseness a factor on all tolerances
 * @param budget the attempts at a step after which a run is given up
 */
record Settings(int width, Backend.Form form, double looseness, long budget) {
  static Settings ofWidth(int width) {
    return new Settings(width, Backend.Form.BY_SIZE, 1, 1_000_000);
  }

  Settings withForm(Backend.Form other) {
    return new Settings(width, other, looseness, budget);
  }

  Settings withLooseness(double other) {
    return new Settings(width, form, other, budget);
  }

  Settings withBudget(long other) {
    return new Settings(width, form, looseness, other);
  }
}
