package org.faultfunnel.search.space;

import java.util.Comparator;
import org.faultfunnel.model.scenario.Scenario;

/** A simulated point of a cube, with what the search makes of it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
public record Trial(
    double[] point, Scenario scenario, double value, double cost, double guidedCost) {
  public static final Comparator<Trial> BY_COST = Comparator.comparingDouble(Trial::cost);
  public static final Comparator<Trial> BY_GUIDED_COST =
      Comparator.comparingDouble(Trial::guidedCost);
}
