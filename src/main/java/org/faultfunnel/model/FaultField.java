package org.faultfunnel.model;

import java.util.Locale;

/** The numbers that describe a built-in fault. */
public enum FaultField {
  TIME,
  LEVEL,
  OFFSET,
  AMPLITUDE,
  FREQUENCY,
  POSITION,
  REMAINING,
  SHARPNESS;

  /** The name in job files and columns. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
