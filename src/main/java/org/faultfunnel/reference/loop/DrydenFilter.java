package org.faultfunnel.reference.loop;

import org.faultfunnel.model.flight.Turbulence;

/**
 * One turbulence entry in one run: two states that noise drives, which is held over each period.
 */
final class DrydenFilter {
  private final boolean isLongitudinal;
  private final double sigma;
  private final double timeConstant;
  private final double period;
  private final NormalStream stream;
  private final int first;
  private final int second;
  private long periods;
  private double noise;

  DrydenFilter(LoopInstance instance, Turbulence entry, StateVector states) {
    isLongitudinal = entry.axis() == Turbulence.Direction.LONGITUDINAL;
    sigma = instance.constant(entry.sigma());
    timeConstant = instance.constant(entry.length()) / instance.constant(entry.airspeed());
    period = entry.period();
    stream = new NormalStream(instance, entry.name());
    double start = stream.next();
    first = states.add(start, 1);
    second = states.add((start + stream.next()) / 2, 1);
  }

  /** When the noise changes next. */
  double nextEvent() {
    return (double) periods * period;
  }

  void renewIfDue(double t) {
    if (nextEvent() <= t) {
      noise = stream.next() / Math.sqrt(period);
      periods++;
    }
  }

  double value(double[] state) {
    double root3 = Math.sqrt(3);
    return sigma
        * (isLongitudinal
            ? state[first]
            : (root3 * state[first] + (1 - root3) * state[second]) / Math.sqrt(2));
  }

  void move(double[] state, double[] rates) {
    rates[first] = -state[first] / timeConstant + Math.sqrt(2 / timeConstant) * noise;
    rates[second] = (state[first] - state[second]) / timeConstant;
  }
}
