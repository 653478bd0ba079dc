package org.faultfunnel.model.job;

import java.math.BigDecimal;
import org.faultfunnel.text.Keyed;

/** How bad the failure of a requirement is, which sets its limit. */
public enum Severity implements Keyed {
  MINOR(1e-3),
  MAJOR(1e-5),
  HAZARDOUS(1e-7),
  /** Moreover, no single event may break it. */
  CATASTROPHIC(1e-9);

  private final double limit;

  Severity(double limit) {
    this.limit = limit;
  }

  /** Per flight hour. */
  public double limit() {
    return limit;
  }

  /** For a flight of this many hours. In decimals, so that 3 hours give 3e-7 to the last digit. */
  public double limit(double exposure) {
    return BigDecimal.valueOf(limit).multiply(BigDecimal.valueOf(exposure)).doubleValue();
  }
}
