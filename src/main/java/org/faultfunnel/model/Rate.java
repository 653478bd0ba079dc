package org.faultfunnel.model;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How often a fault or a common cause comes about.
 *
 * @param perHour per flight hour
 * @param ownExposure the hours for which a latent fault goes unnoticed; null for those of a flight
 */
public record Rate(double perHour, @Nullable Double ownExposure) implements Serializable {
  /** In hours, where a flight takes this many. */
  public double exposure(double flight) {
    return ownExposure == null ? flight : ownExposure;
  }

  /** 1 − exp(−rate · exposure), without the cancellation that would spoil a small rate. */
  public double probability(double flight) {
    return -StrictMath.expm1(-perHour * exposure(flight));
  }
}
