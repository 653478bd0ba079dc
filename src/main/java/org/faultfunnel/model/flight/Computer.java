package org.faultfunnel.model.flight;

import java.io.Serializable;
import org.faultfunnel.expression.Expression;

/**
 * The flight computer. It reads the sensors at each tick, and its commands take effect later.
 *
 * @param period in seconds
 * @param delay in seconds, an expression of parameters
 */
public record Computer(double period, Expression delay) implements Serializable {
  public static final int MOST_PERIODS_OF_DELAY = 50;

  /** In seconds, with room for the rounding of a delay that is written as just that. */
  public double longestDelay() {
    return MOST_PERIODS_OF_DELAY * period * (1 + 1e-12);
  }
}
