package org.faultfunnel.model;

/** The values that a number may take. */
public enum NumberRange {
  ANY("that is finite"),
  POSITIVE("above 0"),
  NOT_NEGATIVE("of at least 0"),
  FRACTION("from 0 to 1"),
  ABOVE_ONE("above 1");

  private final String description;

  NumberRange(String description) {
    this.description = description;
  }

  public boolean contains(double value) {
    return Double.isFinite(value)
        && switch (this) {
          case ANY -> true;
          case POSITIVE -> value > 0;
          case NOT_NEGATIVE -> value >= 0;
          case FRACTION -> 0 <= value && value <= 1;
          case ABOVE_ONE -> value > 1;
        };
  }

  /** Completes "a number …". */
  @Override
  public String toString() {
    return description;
  }
}
