package org.faultfunnel.model.flight;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.faultfunnel.expression.Expression;
import org.jspecify.annotations.Nullable;

/**
 * The drive of one input. Its numbers are expressions of parameters.
 *
 * @param input an index into the plant's inputs
 * @param rateLimit in the input's unit per second; null if there is none
 */
public record Servo(int input, Response response, @Nullable Expression rateLimit)
    implements Serializable {
  /** How the position follows its demand, below the rate limit. */
  public sealed interface Response extends Serializable {}

  /** 1 / (1 + lag·s), with the lag in seconds. */
  public record FirstOrder(Expression lag) implements Response {}

  /** ω² / (s² + 2ζω s + ω²), with the frequency ω in rad/s and the damping ζ. */
  public record SecondOrder(Expression frequency, Expression damping) implements Response {}

  /** Its numbers under their keys in the job file. Each must be above 0. */
  public Map<String, Expression> numbers() {
    Map<String, Expression> numbers = new LinkedHashMap<>();
    if (response instanceof SecondOrder second) {
      numbers.put("frequency", second.frequency());
      numbers.put("damping", second.damping());
    } else {
      numbers.put("lag", ((FirstOrder) response).lag());
    }
    if (rateLimit != null) {
      numbers.put("rate-limit", rateLimit);
    }
    return numbers;
  }
}
