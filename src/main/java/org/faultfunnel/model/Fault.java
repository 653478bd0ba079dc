package org.faultfunnel.model;

import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A built-in fault of one actuator or sensor, which occurs in a run with the given probability.
 *
 * @param fields a quantity for each of the type's fields
 * @param rate what the probability came from, if the job gives a rate
 * @param cause the name of the common cause that sets it off, if any. The faults of one cause have
 *     the same probability, rate and time.
 */
public record Fault(
    String name,
    FaultTarget target,
    FaultType type,
    double probability,
    Map<FaultField, Quantity> fields,
    @Nullable Rate rate,
    @Nullable String cause)
    implements Serializable {
  public Fault {
    fields = Map.copyOf(fields);
  }

  /** The name of its {@link BasicEvent}. */
  public String event() {
    return cause == null ? name : cause;
  }

  public Quantity field(FaultField field) {
    return Objects.requireNonNull(fields.get(field), () -> name + " has no " + field.key());
  }

  /** The name of a field's column in results and scenario tables. */
  public String column(FaultField field) {
    return name + "_" + field.key();
  }

  /** The name under which a field is drawn: its column, but for the time that a cause shares. */
  public String stream(FaultField field) {
    return field == FaultField.TIME ? event() + "_" + field.key() : column(field);
  }
}
