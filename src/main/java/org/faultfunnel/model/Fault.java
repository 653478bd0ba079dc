package org.faultfunnel.model;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;

/**
 * A built-in fault of one actuator, which occurs in a run with the given probability.
 *
 * @param actuator an index into the plant's inputs
 * @param fields a quantity for each of the type's fields
 */
public record Fault(
    String name, int actuator, FaultType type, double probability, Map<FaultField, Quantity> fields)
    implements Serializable {
  public Fault {
    fields = Map.copyOf(fields);
  }

  public Quantity field(FaultField field) {
    return Objects.requireNonNull(fields.get(field), () -> name + " has no " + field.key());
  }

  /** The name of a field's column in results and scenario tables. */
  public String column(FaultField field) {
    return name + "_" + field.key();
  }
}
