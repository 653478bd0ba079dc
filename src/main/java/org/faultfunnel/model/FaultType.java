package org.faultfunnel.model;

import java.util.List;
import java.util.Locale;

/** The built-in faults, in the order in which they act. The stops act between lock and decay. */
public enum FaultType {
  SATURATION(100),
  BIAS(20),
  OSCILLATION(20),
  STUCK(20),
  LOCK(Double.NaN),
  DECAY(1),
  LOSS(20);

  private final double defaultSharpness;

  FaultType(double defaultSharpness) {
    this.defaultSharpness = defaultSharpness;
  }

  /** The name in job files and columns. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** In 1/s. NaN for a lock, which is a jump. */
  public double defaultSharpness() {
    return defaultSharpness;
  }

  /** The fields of this type, time first. */
  public List<FaultField> fields() {
    return switch (this) {
      case SATURATION -> List.of(FaultField.TIME, FaultField.LEVEL, FaultField.SHARPNESS);
      case BIAS -> List.of(FaultField.TIME, FaultField.OFFSET, FaultField.SHARPNESS);
      case OSCILLATION ->
          List.of(
              FaultField.TIME, FaultField.AMPLITUDE, FaultField.FREQUENCY, FaultField.SHARPNESS);
      case STUCK -> List.of(FaultField.TIME, FaultField.POSITION, FaultField.SHARPNESS);
      case LOCK -> List.of(FaultField.TIME);
      case DECAY -> List.of(FaultField.TIME, FaultField.REMAINING, FaultField.SHARPNESS);
      case LOSS -> List.of(FaultField.TIME, FaultField.SHARPNESS);
    };
  }
}
