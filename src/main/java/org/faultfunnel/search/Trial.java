package org.faultfunnel.search;

import java.util.Comparator;
import org.faultfunnel.model.Scenario;

/** A simulated point of a cube, with what the {@link Objective} makes of it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
record Trial(double[] point, Scenario scenario, double value, double cost, double guide) {
  static final Comparator<Trial> BY_COST = Comparator.comparingDouble(Trial::cost);
  static final Comparator<Trial> BY_GUIDE = Comparator.comparingDouble(Trial::guide);
}
