package org.faultfunnel.model;

import java.io.Serializable;
import java.util.List;
import org.faultfunnel.text.Keyed;

/**
 * What a fault acts on: the actuator of an input, or the sensor of a state.
 *
 * @param index into the plant's inputs or states
 */
public record FaultTarget(Kind kind, int index) implements Serializable {
  /** Its key is the one under which a job file names the target. */
  public enum Kind implements Keyed {
    ACTUATOR,
    SENSOR;

    /** The names that an index of this kind counts in. */
    public List<String> names(Plant plant) {
      return this == ACTUATOR ? plant.inputs() : plant.states();
    }
  }

  public static FaultTarget actuator(int input) {
    return new FaultTarget(Kind.ACTUATOR, input);
  }

  public static FaultTarget sensor(int state) {
    return new FaultTarget(Kind.SENSOR, state);
  }

  public boolean isActuator() {
    return kind == Kind.ACTUATOR;
  }

  /** Of its input or state. */
  public String name(Plant plant) {
    return kind.names(plant).get(index);
  }

  /** Such as "rudder1" or "the sensor of r". */
  public String inWords(Plant plant) {
    return (isActuator() ? "" : "the sensor of ") + name(plant);
  }
}
