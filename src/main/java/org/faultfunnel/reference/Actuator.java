package org.faultfunnel.reference;

import java.util.List;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Stops;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** The way from one command u_i to the delivered input δ_i, in one run. */
final class Actuator {
  private record Custom(Formula gain, Formula adds) {}

  private final List<ActiveFault> beforeLock;
  private final double lockTime;
  private final Stops stops;
  private final List<ActiveFault> afterStops;
  private final List<Custom> customs;
  private double lockedPosition = Double.NaN;

  Actuator(LoopInstance instance, int index, List<ActiveFault> faults) {
    List<ActiveFault> own = faults.stream().filter(fault -> fault.actuator() == index).toList();
    beforeLock = own.stream().filter(fault -> fault.type().compareTo(FaultType.LOCK) < 0).toList();
    lockTime =
        own.stream()
            .filter(fault -> fault.type() == FaultType.LOCK)
            .mapToDouble(ActiveFault::time)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    stops = instance.loop().stops().get(index);
    afterStops = own.stream().filter(fault -> fault.type().compareTo(FaultType.LOCK) > 0).toList();
    customs =
        instance.loop().customFaults().stream()
            .filter(fault -> fault.actuator() == index)
            .map(
                fault ->
                    new Custom(
                        instance.formula(fault.gain()),
                        instance.formula(fault.adds(), List.of(CustomFault.SIGNAL))))
            .toList();
  }

  /** Freezes the actuator where it stands, if its lock is due. */
  void lockIfDue(double t, double command) {
    if (t >= lockTime && Double.isNaN(lockedPosition)) {
      lockedPosition = through(beforeLock, t, command);
    }
  }

  boolean isAtStop(double t, double command) {
    double v = beforeStops(t, command);
    return v <= stops.low() || v >= stops.high();
  }

  double deliver(double t, double command) {
    double v = beforeStops(t, command);
    v = through(afterStops, t, Math.max(stops.low(), Math.min(v, stops.high())));
    for (Custom custom : customs) {
      v = custom.gain().value(t) * v + custom.adds().value(t, v);
    }
    return v;
  }

  /** The paper's l_i: the factor on the command in what is delivered. */
  DerivativeStructure share(DerivativeStructure time) {
    DerivativeStructure share = time.newInstance(Double.isNaN(lockedPosition) ? 1 : 0);
    for (List<ActiveFault> faults : List.of(beforeLock, afterStops)) {
      for (ActiveFault fault : faults) {
        share = share.multiply(fault.share(time));
      }
    }
    for (Custom custom : customs) {
      share = share.multiply(custom.gain().at(time, new double[0]));
    }
    return share;
  }

  private double beforeStops(double t, double command) {
    return Double.isNaN(lockedPosition) ? through(beforeLock, t, command) : lockedPosition;
  }

  private static double through(List<ActiveFault> faults, double t, double signal) {
    double v = signal;
    for (ActiveFault fault : faults) {
      v = fault.apply(t, v);
    }
    return v;
  }
}
