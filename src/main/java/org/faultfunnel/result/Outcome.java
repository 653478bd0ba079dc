package org.faultfunnel.result;

import java.util.Locale;

/** How a run ended. */
public enum Outcome {
  HELD,
  INNER_VIOLATED,
  VIOLATED,
  UNRESOLVED;

  /** The name in results. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
