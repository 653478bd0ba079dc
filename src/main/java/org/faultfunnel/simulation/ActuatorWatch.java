package org.faultfunnel.simulation;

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
final class ActuatorWatch {
  final List<ServoEquations> servos;

  /** One for each input. */
  final List<Signal> inputs;

  /** One for each servo. */
  final List<Signal> rates;

  final Signal travelUsed;

  ActuatorWatch(ActuatorEquations actuators, ActuatorEquations.Delivery delivery) {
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
    travelUsed =
        Signal.cornered(
            actuators.travelUsed(delivery), Tolerances::ofPeak, RepeatPolicy.NEAR_STOP, 1);
  }

  Stream<Signal> signals() {
    return Stream.of(inputs, List.of(travelUsed), rates).flatMap(List::stream);
  }

  Stream<DaeSystem.ErrorLimit> limits() {
    return IntStream.range(0, servos.size())
        .mapToObj(i -> Tolerances.ofServo(servos.get(i), rates.get(i)));
  }
}
