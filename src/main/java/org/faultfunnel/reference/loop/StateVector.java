package org.faultfunnel.reference.loop;

import java.util.ArrayList;
import java.util.List;

/** Gives out the places in the integrated vector, and collects their initial values and sizes. */
public final class StateVector {
  private final List<Double> initial = new ArrayList<>();
  private final List<Double> scales = new ArrayList<>();

  /** The new state's index. Its scale is how large it must be to matter. */
  int add(double value, double scale) {
    initial.add(value);
    scales.add(scale);
    return initial.size() - 1;
  }

  int size() {
    return initial.size();
  }

  public double[] initial() {
    return initial.stream().mapToDouble(value -> value).toArray();
  }

  public double[] scales() {
    return scales.stream().mapToDouble(scale -> scale).toArray();
  }
}
