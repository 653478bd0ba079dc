package org.faultfunnel.reference.loop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultTarget;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.reference.formula.ErrorFunction;
import org.faultfunnel.reference.formula.Series;
import org.hipparchus.analysis.differentiation.DerivativeStructure;

/** A built-in fault that occurs in a run, with the values that it has there. */
public record ActiveFault(FaultTarget target, FaultType type, Map<FaultField, Double> fields) {
  /** The scenario's faults, in the order in which they act. */
  public static List<ActiveFault> of(Loop loop, ScenarioLayout layout, Scenario scenario) {
    List<ActiveFault> active = new ArrayList<>();
    for (Fault fault : loop.faults()) {
      Map<FaultField, Double> fields = new EnumMap<>(FaultField.class);
      for (FaultField field : fault.type().fields()) {
        fields.put(field, scenario.values()[layout.index(fault, field)]);
      }
      active.add(new ActiveFault(fault.target(), fault.type(), fields));
    }
    return active.stream()
        .filter(fault -> !Double.isNaN(fault.time()))
        .sorted(Comparator.comparing(ActiveFault::type))
        .toList();
  }

  public double time() {
    return get(FaultField.TIME);
  }

  public double get(FaultField field) {
    return Objects.requireNonNull(fields.get(field));
  }

  /**
   * The share of the command that passes. What a saturation lets through is bounded, so it is f.
   */
  DerivativeStructure share(DerivativeStructure t) {
    return Series.step(t.subtract(time()).multiply(get(FaultField.SHARPNESS)))
        .multiply(-effect(0, 0).lostShare())
        .add(1);
  }

  /** The signal after this fault. */
  double apply(double t, double v) {
    double onset = (1 + ErrorFunction.of(get(FaultField.SHARPNESS) * (t - time()))) / 2;
    return (1 - onset) * v + onset * effect(t, v).signal();
  }

  /** The signal once the fault has set in, and the share of the command that is then lost. */
  private record Effect(double signal, double lostShare) {}

  private Effect effect(double t, double v) {
    return switch (type) {
      case SATURATION ->
          new Effect(Math.max(-get(FaultField.LEVEL), Math.min(v, get(FaultField.LEVEL))), 1);
      case BIAS -> new Effect(v + get(FaultField.OFFSET), 0);
      case OSCILLATION ->
          new Effect(
              v
                  + get(FaultField.AMPLITUDE)
                      * Math.sin(2 * Math.PI * get(FaultField.FREQUENCY) * (t - time())),
              0);
      case STUCK -> new Effect(get(FaultField.POSITION), 1);
      case LOCK -> throw new IllegalStateException("A lock needs a memory, which FaultChain has");
      case DECAY -> new Effect(v * get(FaultField.REMAINING), 1 - get(FaultField.REMAINING));
      case SLOWDOWN -> new Effect(v * get(FaultField.REMAINING), 0);
      case LOSS -> new Effect(0, 1);
    };
  }
}
