package org.faultfunnel.reference.loop;

import java.util.List;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.Stops;
import org.faultfunnel.model.flight.Servo;

/** The way from one command u_i to the delivered input δ_i, in one run. */
final class Actuator {
  private static final int ABSENT = -1;

  final FaultChain faults;
  private final Stops stops;
  private final double trim;

  // The places of a servo's position, and of a second-order servo's velocity.
  private final int position;
  private final int velocity;

  /**
   * In 1/s: the rate that a unit of distance asks for, and how fast the velocity follows that rate.
   */
  private final double positionGain;

  private final double velocityGain;
  private final double rateLimit;

  Actuator(
      LoopInstance instance,
      int input,
      List<ActiveFault> active,
      StateVector states,
      double scale) {
    faults = new FaultChain(instance, FaultTarget.actuator(input), active);
    stops = instance.loop().stops().get(input);
    trim = instance.constant(instance.loop().plant().inputTrim().get(input));
    Servo servo = instance.loop().flight().servo(input).orElse(null);
    Expression limit = servo == null ? null : servo.rateLimit();
    rateLimit = limit == null ? Double.POSITIVE_INFINITY : instance.constant(limit);
    position = servo == null ? ABSENT : states.add(instance.trimInputs()[input], scale);
    if (servo != null && servo.response() instanceof Servo.SecondOrder second) {
      double frequency = instance.constant(second.frequency());
      double damping = instance.constant(second.damping());
      positionGain = frequency / (2 * damping);
      velocityGain = 2 * damping * frequency;
      velocity = states.add(0, scale * frequency);
    } else {
      positionGain =
          servo == null ? 0 : 1 / instance.constant(((Servo.FirstOrder) servo.response()).lag());
      velocityGain = 0;
      velocity = ABSENT;
    }
  }

  boolean hasServo() {
    return position != ABSENT;
  }

  boolean isAtStop(double t, double command, double[] state) {
    boolean isDriven = !(hasServo() && faults.isLocked());
    return (isDriven && touchesStop(faults.early(t, command)))
        || (hasServo() && touchesStop(state[position]));
  }

  double deliver(double t, double command, double[] state) {
    return faults.late(
        t, withinStops(hasServo() ? state[position] : faults.early(t, command)), trim);
  }

  /** The speed of a servo's surface. */
  double rate(double t, double command, double[] state) {
    if (faults.isLocked()) {
      return 0;
    }
    return velocity == ABSENT ? wantedRate(t, command, state) : state[velocity];
  }

  /** Writes the derivatives of a servo's states. */
  void move(double t, double command, double[] state, double[] rates) {
    if (hasServo()) {
      rates[position] = rate(t, command, state);
    }
    if (velocity != ABSENT) {
      rates[velocity] =
          faults.isLocked() ? 0 : velocityGain * (wantedRate(t, command, state) - state[velocity]);
    }
  }

  private double wantedRate(double t, double command, double[] state) {
    double rate = positionGain * (withinStops(faults.early(t, command)) - state[position]);
    return faults.slowed(t, Math.max(-rateLimit, Math.min(rate, rateLimit)));
  }

  private double withinStops(double v) {
    return Math.max(stops.low(), Math.min(v, stops.high()));
  }

  private boolean touchesStop(double v) {
    return v <= stops.low() || v >= stops.high();
  }
}
