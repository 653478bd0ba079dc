package org.faultfunnel.simulation.watch;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.equations.ActuatorEquations;
import org.faultfunnel.equations.ServoEquations;
import org.faultfunnel.solver.system.DaeSystem;
import org.faultfunnel.solver.system.Signal;

/**
 * Follows what the actuators deliver, how fast their servos move, and how near they come to a stop.
 */
public final class ActuatorWatch {
  /** From this share of its travel on, an actuator may have touched its stop between two stages. */
  public static final double NEAR_STOP = 0.99;

  public final List<ServoEquations> servos;

  /** One for each input. */
  public final List<Signal> inputs;

  /** One for each servo. */
  public final List<Signal> rates;

  public final Signal travelUsed;

  public ActuatorWatch(ActuatorEquations actuators, ActuatorEquations.Delivery delivery) {
    servos = delivery.servos();
    inputs =
        IntStream.range(0, delivery.inputs().size())
            .mapToObj(
                i ->
                    Signal.cornered(
                        delivery.inputs().get(i), Tolerances::ofPeak, 0, actuators.largestInput(i)))
            .toList();
    rates =
        servos.stream()
            .map(servo -> Signal.cornered(servo.rate(), Tolerances::ofPeak, 0, servo.largestRate()))
            .toList();
    travelUsed = Signal.cornered(actuators.travelUsed(delivery), Tolerances::ofPeak, NEAR_STOP, 1);
  }

  public Stream<Signal> signals() {
    return Stream.of(inputs, List.of(travelUsed), rates).flatMap(List::stream);
  }

  public Stream<DaeSystem.ErrorLimit> limits() {
    return IntStream.range(0, servos.size())
        .mapToObj(i -> Tolerances.ofServo(servos.get(i), rates.get(i)));
  }
}
