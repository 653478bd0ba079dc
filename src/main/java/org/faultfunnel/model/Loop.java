package org.faultfunnel.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.flight.FlightParts;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides the result of a scenario: plant, task, controller and possible faults.
 *
 * @param duration T, in seconds
 * @param observeAfterFault the seconds for which a run goes on after its last fault, where that is
 *     later than T; 0 if every run ends at T
 * @param initialState one expression of parameters for each state
 * @param reference one expression of time and parameters for each output
 * @param disturbance one expression of time, parameters, turbulence, states and commands for each
 *     state
 * @param stops one for each input
 * @param faults in the job file's order, which is also the order of acting within a type
 * @param mixing m×m expressions of time and parameters, which couple the inputs last; or none
 * @param exposure the length of a flight, in hours
 */
public record Loop(
    Plant plant,
    double duration,
    double observeAfterFault,
    List<Parameter> parameters,
    Trim trim,
    List<Expression> initialState,
    List<Expression> reference,
    List<Expression> disturbance,
    Controller controller,
    List<Stops> stops,
    List<Fault> faults,
    List<CustomFault> customFaults,
    @Nullable ExpressionMatrix mixing,
    double exposure,
    FlightParts flight)
    implements Serializable {
  public static final double DEFAULT_EXPOSURE = 1;

  public Loop {
    parameters = List.copyOf(parameters);
    initialState = List.copyOf(initialState);
    reference = List.copyOf(reference);
    disturbance = List.copyOf(disturbance);
    stops = List.copyOf(stops);
    faults = List.copyOf(faults);
    customFaults = List.copyOf(customFaults);
  }

  /** The same loop with other lengths of its runs, in seconds. */
  public Loop lasting(double otherDuration, double afterFault) {
    return with(otherDuration, afterFault, parameters);
  }

  /** The same loop, with other values or nominal values of its parameters. */
  public Loop withParameters(List<Parameter> others) {
    return with(duration, observeAfterFault, others);
  }

  private Loop with(double seconds, double secondsAfterFault, List<Parameter> others) {
    return new Loop(
        plant,
        seconds,
        secondsAfterFault,
        others,
        trim,
        initialState,
        reference,
        disturbance,
        controller,
        stops,
        faults,
        customFaults,
        mixing,
        exposure,
        flight);
  }

  /** When a run ends whose last fault has this time. That is −∞ in a run without one. */
  public double end(double lastFaultTime) {
    return observeAfterFault > 0 ? Math.max(duration, lastFaultTime + observeAfterFault) : duration;
  }

  /** The nominal value of the parameter or the trim's unknown with this name. */
  public double nominal(String name) {
    for (Parameter parameter : parameters) {
      if (parameter.name().equals(name)) {
        return parameter.nominal();
      }
    }
    return trim.unknowns().stream()
        .filter(unknown -> unknown.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No parameter is named " + name))
        .nominal();
  }

  /** The value of each of the plant's names where the nominal run starts. */
  public ToDoubleFunction<String> nominalStart() {
    return plant.atStart(this::nominal, initialState, trim, flight.turbulenceNames());
  }

  /** Whether the state is measured other than exactly, in some run. */
  public boolean hasSensor(int state) {
    FaultTarget sensor = FaultTarget.sensor(state);
    return flight.sensor(state).isPresent()
        || faults.stream().anyMatch(fault -> fault.target().equals(sensor))
        || customFaults.stream().anyMatch(fault -> fault.target().equals(sensor));
  }

  /** The indices of the states that {@link #hasSensor have a sensor}. */
  public List<Integer> sensedStates() {
    return IntStream.range(0, plant.states().size()).filter(this::hasSensor).boxed().toList();
  }

  /** The names of the inputs that have a servo. */
  public List<String> servoInputs() {
    return flight.servos().stream().map(servo -> plant.inputs().get(servo.input())).toList();
  }

  /** Whether surfaces move at once, the law has no clock, and it sees the true state. */
  public boolean isIdeal() {
    return flight.servos().isEmpty() && flight.computer() == null && sensedStates().isEmpty();
  }

  /** Whether the paper's theorem is about such a loop. Its conditions may still fail. */
  public boolean isSubjectOfTheorem() {
    return beyondTheorem().isEmpty();
  }

  /** All that it has and the theorem does not cover, each to follow "a loop with". */
  public List<String> beyondTheorem() {
    List<String> parts = new ArrayList<>();
    if (!flight.servos().isEmpty()) {
      parts.add("servos");
    }
    if (flight.computer() != null) {
      parts.add("a computer");
    }
    if (!sensedStates().isEmpty()) {
      parts.add("imperfect sensors");
    }
    if (controller.groups().size() > 1) {
      parts.add("several groups of outputs");
    }
    if (!plant.isLinear()) {
      parts.add("a model of formulas");
    } else if (trim.isGiven()) {
      parts.add("a trim");
    }
    if (controller.law().kind() != Law.Kind.FUNNEL) {
      parts.add("another law");
    }
    return parts;
  }

  /** None if there is no mixing. */
  public Stream<Expression> mixingEntries() {
    return mixing == null ? Stream.empty() : mixing.entries();
  }
}
