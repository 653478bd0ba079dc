package org.faultfunnel.reference.loop;

import java.util.List;
import org.faultfunnel.model.CustomFault;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.reference.formula.Formula;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** The faults that one actuator or sensor has in one run, stage by stage. */
final class FaultChain {
  private record Custom(Formula gain, Formula adds) {}

  private final List<ActiveFault> early;
  private final List<ActiveFault> slowdowns;
  private final double lockTime;
  private final List<ActiveFault> late;
  private final List<Custom> customs;
  private boolean isLocked;
  private double frozen;

  FaultChain(LoopInstance instance, FaultTarget target, List<ActiveFault> faults) {
    List<ActiveFault> own = faults.stream().filter(fault -> fault.target().equals(target)).toList();
    early = own.stream().filter(fault -> fault.type().compareTo(FaultType.SLOWDOWN) < 0).toList();
    slowdowns = own.stream().filter(fault -> fault.type() == FaultType.SLOWDOWN).toList();
    lockTime =
        own.stream()
            .filter(fault -> fault.type() == FaultType.LOCK)
            .mapToDouble(ActiveFault::time)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    late = own.stream().filter(fault -> fault.type().compareTo(FaultType.LOCK) > 0).toList();
    customs =
        instance.loop().customFaults().stream()
            .filter(fault -> fault.target().equals(target))
            .map(
                fault ->
                    new Custom(
                        instance.formula(fault.gain()),
                        instance.formula(fault.adds(), List.of(CustomFault.SIGNAL))))
            .toList();
  }

  boolean isLockDue(double t) {
    return !isLocked && t >= lockTime;
  }

  /** Freezes what the early faults make of this signal. */
  void lock(double t, double signal) {
    frozen = early(t, signal);
    isLocked = true;
  }

  boolean isLocked() {
    return isLocked;
  }

  /** After saturation, bias, oscillation, stuck and lock. */
  double early(double t, double signal) {
    return isLocked ? frozen : through(early, t, signal);
  }

  double slowed(double t, double rate) {
    return through(slowdowns, t, rate);
  }

  /** After decay and loss, which scale the signal with its trim, and after the custom faults. */
  double late(double t, double signal, double trim) {
    double v = late.isEmpty() ? signal : through(late, t, signal + trim) - trim;
    for (Custom custom : customs) {
      v = custom.gain().value(t) * v + custom.adds().value(t, v);
    }
    return v;
  }

  /** The paper's l_i: the factor on the command in what is delivered. */
  DerivativeStructure share(DerivativeStructure time) {
    DerivativeStructure share = time.newInstance(isLocked ? 0 : 1);
    for (List<ActiveFault> faults : List.of(early, late)) {
      for (ActiveFault fault : faults) {
        share = share.multiply(fault.share(time));
      }
    }
    for (Custom custom : customs) {
      share = share.multiply(custom.gain().at(time));
    }
    return share;
  }

  private static double through(List<ActiveFault> faults, double t, double signal) {
    double v = signal;
    for (ActiveFault fault : faults) {
      v = fault.apply(t, v);
    }
    return v;
  }
}
