package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;
import org.faultfunnel.text.Keyed;

/** A number of the job that is either fixed or drawn once a run. */
public sealed interface Quantity extends Serializable {
  /** The same value in every run. */
  record Fixed(double value) implements Quantity {}

  /**
   * A distribution, truncated to [low, high]; the bounds are infinite where it is not truncated.
   * The arguments stand in the job file's order.
   */
  record Drawn(Family family, List<Double> arguments, double low, double high) implements Quantity {
    public Drawn {
      arguments = List.copyOf(arguments);
    }
  }

  /** The kinds of distribution. */
  enum Family implements Keyed {
    UNIFORM,
    LOG_UNIFORM,
    NORMAL,
    LOG_NORMAL,
    TRIANGULAR,
    EXPONENTIAL,
    WEIBULL,
    BETA,
    CHOICE
  }
}
