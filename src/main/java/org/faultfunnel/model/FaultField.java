package org.faultfunnel.model;

import org.faultfunnel.text.Keyed;

/** The numbers that describe a built-in fault. */
public enum FaultField implements Keyed {
  /** The middle of the onset. It may be negative; the fault is complete 4/sharpness later. */
  TIME(NumberRange.ANY),
  LEVEL(NumberRange.NOT_NEGATIVE),
  OFFSET(NumberRange.ANY),
  AMPLITUDE(NumberRange.ANY),
  FREQUENCY(NumberRange.NOT_NEGATIVE),
  POSITION(NumberRange.ANY),
  REMAINING(NumberRange.FRACTION),
  SHARPNESS(NumberRange.POSITIVE);

  private final NumberRange range;

  FaultField(NumberRange range) {
    this.range = range;
  }

  public NumberRange range() {
    return range;
  }

  /** Its value in a fault that does not occur: such a fault sets in long after the run. */
  public double whenAbsent() {
    return this == TIME ? 1e30 : this == SHARPNESS ? 1 : 0;
  }
}
