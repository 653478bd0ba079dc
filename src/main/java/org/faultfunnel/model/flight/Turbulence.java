package org.faultfunnel.model.flight;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.text.Keyed;

/**
 * One component of Dryden turbulence (MIL-F-8785C), with the time constant τ = length / airspeed.
 * The three expressions are of parameters.
 *
 * @param sigma the standard deviation, in the model's units
 * @param period the seconds for which each random number that drives it is held
 */
public record Turbulence(
    String name,
    Direction axis,
    Expression sigma,
    Expression length,
    Expression airspeed,
    double period)
    implements Serializable {
  public static final double DEFAULT_PERIOD = 0.1;

  /** Along the flight path the spectrum is of first order, and across it of second. */
  public enum Direction implements Keyed {
    LONGITUDINAL,
    LATERAL,
    VERTICAL
  }

  /** Its expressions under their keys in the job file. */
  public Map<String, Expression> numbers() {
    Map<String, Expression> numbers = new LinkedHashMap<>();
    numbers.put("sigma", sigma);
    numbers.put("length", length);
    numbers.put("airspeed", airspeed);
    return numbers;
  }
}
