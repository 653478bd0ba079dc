package org.faultfunnel.search;

import java.util.Comparator;
import org.faultfunnel.model.Scenario;

/** A simulated point of a cube, with what the {@link Objective} makes of it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
record Trial(double[] point, Scenario scenario, double value, double cost, double guidedCost) {
  static final Comparator<Trial> BY_COST = Comparator.comparingDouble(Trial::cost);
  static final Comparator<Trial> BY_GUIDED_COST = Comparator.comparingDouble(Trial::guidedCost);
}
