package org.faultfunnel.model.flight;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.faultfunnel.expression.Expression;
import org.jspecify.annotations.Nullable;

/**
 * measured = faults(lagged + bias) + noise·z. Each number is an expression of parameters, or null
 * where the job gives none.
 *
 * @param state an index into the plant's states
 * @param lag in seconds
 * @param noise the standard deviation at each tick
 */
public record Sensor(
    int state, @Nullable Expression lag, @Nullable Expression bias, @Nullable Expression noise)
    implements Serializable {
  /** Its numbers under their keys in the job file. */
  public Map<String, Expression> numbers() {
    Map<String, Expression> numbers = new LinkedHashMap<>();
    Optional.ofNullable(lag).ifPresent(value -> numbers.put("lag", value));
    Optional.ofNullable(bias).ifPresent(value -> numbers.put("bias", value));
    Optional.ofNullable(noise).ifPresent(value -> numbers.put("noise", value));
    return numbers;
  }
}
