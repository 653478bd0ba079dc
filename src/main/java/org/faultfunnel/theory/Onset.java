package org.faultfunnel.theory;

import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.hipparchus.special.Erf;

/**
 * A built-in fault that takes an actuator's share from 1 down to {@code remaining}.
 *
 * @param sharpness infinite for a lock
 */
record Onset(int actuator, double time, double sharpness, double remaining) {
  /** This far from its middle, in units of 1 / sharpness, an onset is within 1e-16 of its ends. */
  private static final double OVER = 6;

  boolean isJump() {
    return sharpness == Double.POSITIVE_INFINITY;
  }

  double share(double at) {
    double phase = isJump() ? (at >= time ? OVER : -OVER) : sharpness * (at - time);
    if (Math.abs(phase) >= OVER) {
      return phase < 0 ? 1 : remaining;
    }
    return remaining + (1 - remaining) * Erf.erfc(phase) / 2;
  }

  /** Picks the onsets out of a loop's scenarios. */
  static final class Finder {
    /** Indices into a scenario; negative for a field that the fault does not have. */
    private record Place(int actuator, int time, int sharpness, int remaining) {}

    private final List<Place> places = new ArrayList<>();

    Finder(Loop loop) {
      ScenarioLayout layout = new ScenarioLayout(loop);
      for (Fault fault : loop.faults()) {
        if (fault.type().share() != FaultType.Share.KEPT) {
          places.add(
              new Place(
                  fault.target().index(),
                  index(layout, fault, FaultField.TIME),
                  index(layout, fault, FaultField.SHARPNESS),
                  fault.type().share() == FaultType.Share.REDUCED
                      ? index(layout, fault, FaultField.REMAINING)
                      : -1));
        }
      }
    }

    List<Onset> in(double[] scenario) {
      List<Onset> found = new ArrayList<>();
      for (Place place : places) {
        if (!Double.isNaN(scenario[place.time()])) {
          found.add(
              new Onset(
                  place.actuator(),
                  scenario[place.time()],
                  place.sharpness() < 0 ? Double.POSITIVE_INFINITY : scenario[place.sharpness()],
                  place.remaining() < 0 ? 0 : scenario[place.remaining()]));
        }
      }
      return found;
    }

    private static int index(ScenarioLayout layout, Fault fault, FaultField field) {
      return fault.type().fields().contains(field) ? layout.index(fault, field) : -1;
    }
  }
}
