package org.faultfunnel.model;

import java.io.Serializable;

/** An actuator's mechanical stops; infinite where it has none. */
public record Stops(double low, double high) implements Serializable {
  public static final Stops NONE = new Stops(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Whether the value lies between them, or on one. */
  public boolean allow(double value) {
    return low <= value && value <= high;
  }
}
