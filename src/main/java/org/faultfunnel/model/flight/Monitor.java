package org.faultfunnel.model.flight;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;

/**
 * A signal whose least, greatest and root mean square value are results. Its expression may name
 * time, parameters, turbulence, true states, delivered inputs, the model's definitions, and each
 * reference and its rate.
 */
public record Monitor(String name, Expression expression) implements Serializable {
  /** The name by which a monitor reads an output's reference. */
  public static String reference(String output) {
    return "reference_" + output;
  }

  public static String referenceRate(String output) {
    return "reference_rate_" + output;
  }

  /** Each output's reference, and then its rate. */
  public static List<String> references(List<String> outputs) {
    return outputs.stream()
        .flatMap(output -> Stream.of(reference(output), referenceRate(output)))
        .toList();
  }
}
