package org.faultfunnel.report;

import java.util.Locale;

/** How a status is coloured. Its words always say the same, for print and colour-blind readers. */
public enum StatusColour {
  GOOD,
  DOUBTFUL,
  BAD,
  NEUTRAL;

  /** Its class in the style sheet. */
  public String style() {
    return name().toLowerCase(Locale.ROOT);
  }
}
