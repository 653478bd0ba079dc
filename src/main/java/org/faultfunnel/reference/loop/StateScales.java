package org.faultfunnel.reference.loop;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Funnel;
import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.formula.Formula;

/** How large each state must be to matter, so that a tolerance suits any units and any funnel. */
final class StateScales {
  /** For a state that no output sees: final states are promised to an absolute error too. */
  private static final double LARGEST = 100;

  private static final int GRID = 100;

  private StateScales() {}

  /**
   * The change of each state that moves some y^(j) by the narrowest radius of its funnel. A state
   * that the controller does not see is judged by the first derivative of y that it enters.
   */
  static double[] of(LoopInstance instance, PlantModel plant, double duration) {
    Loop loop = instance.loop();
    double[] radii = new double[loop.controller().relativeDegree()];
    Arrays.fill(radii, Double.POSITIVE_INFINITY);
    for (Controller.Place place : loop.controller().places()) {
      radii[place.level()] =
          Math.min(radii[place.level()], narrowest(place.funnel(), instance, duration));
    }
    double[] scales = new double[loop.plant().states().size()];
    Arrays.fill(scales, Double.POSITIVE_INFINITY);
    SimpleMatrix[] maps = plant.outputMaps(scales.length);
    for (int j = 0; j < maps.length; j++) {
      for (int state = 0; state < scales.length; state++) {
        double effect = maps[j].getColumn(state).normF();
        if (effect > 0 && (j < radii.length || Double.isInfinite(scales[state]))) {
          scales[state] = Math.min(scales[state], radii[Math.min(j, radii.length - 1)] / effect);
        }
      }
    }
    return Arrays.stream(scales).map(scale -> Math.min(scale, LARGEST)).toArray();
  }

  /** The input that moves some state by its scale within a second. */
  static double ofInput(SimpleMatrix b, int input, double[] ofStates) {
    double scale = LARGEST;
    for (int state = 0; state < ofStates.length; state++) {
      double effect = Math.abs(b.get(state, input));
      scale = Math.min(scale, ofStates[state] / effect);
    }
    return scale;
  }

  private static double narrowest(Funnel funnel, LoopInstance instance, double duration) {
    Formula phi = instance.formula(funnel.phi());
    return IntStream.rangeClosed(0, GRID)
        .mapToDouble(i -> 1 / phi.value(duration * i / GRID))
        .filter(radius -> radius > 0)
        .min()
        .orElse(1);
  }
}
