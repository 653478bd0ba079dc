package org.faultfunnel.equations;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.expression.Node;
import org.faultfunnel.model.flight.Servo;
import org.faultfunnel.solver.system.DaeSystem;

/**
 * One servo, whose position s starts at rest at the trim and follows the demand v.
 *
 * <pre>
 *   first order:   ṡ = d                         d = sat((v − s) / lag, rate limit)
 *   second order:  ṡ = q,  q̇ = 2ζω (d − q)       d = sat(ω / (2ζ) · (v − s), rate limit)
 * </pre>
 */
public final class ServoEquations {
  private final Node position;
  private final Node rate;
  private final Node timeConstant;
  private final double largestRate;
  private final List<DaeSystem.State> states = new ArrayList<>();

  /**
   * @param speed the factor that slowdowns leave of d
   * @param isFree a flag that a lock clears
   */
  ServoEquations(LoopGraph graph, Servo servo, Node demand, Node speed, Node isFree) {
    String owner = " of the servo of " + graph.loop().plant().inputs().get(servo.input());
    servo.numbers().forEach((key, number) -> graph.positive(number, "the " + key + owner));
    Node rest = graph.graph().constant(0);
    position = graph.graph().variable();
    Node limit =
        servo.rateLimit() == null
            ? graph.graph().constant(Double.POSITIVE_INFINITY)
            : graph.lower(servo.rateLimit());
    if (servo.response() instanceof Servo.SecondOrder second) {
      Node frequency = graph.lower(second.frequency());
      Node twiceDamping = graph.lower(second.damping()).times(2);
      Node velocity = graph.graph().variable();
      timeConstant = twiceDamping.over(frequency);
      Node shortfall = rateDemand(demand, limit).times(speed).minus(velocity);
      states.add(
          new DaeSystem.State(velocity, rest, twiceDamping.times(frequency).times(shortfall)));
      rate = velocity.times(isFree);
    } else {
      timeConstant = graph.lower(((Servo.FirstOrder) servo.response()).lag());
      rate = rateDemand(demand, limit).times(speed).times(isFree);
    }
    // The velocity of a second-order servo lags behind a limited d, and so keeps its limit too.
    largestRate = limit.isConstant() ? limit.value() : Double.POSITIVE_INFINITY;
    states.add(new DaeSystem.State(position, graph.trimInputs().get(servo.input()), rate));
  }

  public Node position() {
    return position;
  }

  /** ṡ. */
  public Node rate() {
    return rate;
  }

  /** In seconds: an error in s is this many times the error that it causes in d. */
  public Node timeConstant() {
    return timeConstant;
  }

  /** A bound on |ṡ| that holds in every run. */
  public double largestRate() {
    return largestRate;
  }

  public List<DaeSystem.State> states() {
    return List.copyOf(states);
  }

  private Node rateDemand(Node demand, Node limit) {
    Node free = demand.minus(position).times(timeConstant.reciprocal());
    return limit.is(Double.POSITIVE_INFINITY) ? free : free.min(limit).max(limit.negated());
  }
}
