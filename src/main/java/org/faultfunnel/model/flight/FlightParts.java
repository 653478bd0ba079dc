package org.faultfunnel.model.flight;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a loop that the paper leaves out.
 *
 * @param servos in the order of their inputs
 * @param computer null if the law is continuous
 * @param sensors in the order of their states
 */
public record FlightParts(
    List<Servo> servos,
    @Nullable Computer computer,
    List<Sensor> sensors,
    List<Turbulence> turbulence,
    List<Monitor> monitors)
    implements Serializable {
  public FlightParts {
    servos = servos.stream().sorted(Comparator.comparingInt(Servo::input)).toList();
    sensors = sensors.stream().sorted(Comparator.comparingInt(Sensor::state)).toList();
    turbulence = List.copyOf(turbulence);
    monitors = List.copyOf(monitors);
  }

  public Optional<Servo> servo(int input) {
    return servos.stream().filter(servo -> servo.input() == input).findFirst();
  }

  public Optional<Sensor> sensor(int state) {
    return sensors.stream().filter(sensor -> sensor.state() == state).findFirst();
  }

  /** Whether a run reads random streams, and so has a noise seed. */
  public boolean isNoisy() {
    return !turbulence.isEmpty() || sensors.stream().anyMatch(sensor -> sensor.noise() != null);
  }

  public List<String> turbulenceNames() {
    return turbulence.stream().map(Turbulence::name).toList();
  }

  public List<String> monitorNames() {
    return monitors.stream().map(Monitor::name).toList();
  }
}
