package org.faultfunnel.analysis.summary;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.result.ResultColumns;

/**
 * A result column that is summarised. Its worst value is the lowest, or else the largest in size.
 */
public record Metric(String name, boolean lowIsBad) implements Serializable {
  public static List<Metric> of(Loop loop) {
    int funnels = loop.controller().relativeDegree();
    Plant plant = loop.plant();
    List<Metric> metrics = new ArrayList<>();
    IntStream.range(0, funnels).forEach(i -> metrics.add(lowest(ResultColumns.margin(i))));
    metrics.add(lowest(ResultColumns.VIOLATION_TIME));
    IntStream.range(0, funnels).forEach(i -> metrics.add(largest(ResultColumns.gain(i))));
    plant.inputs().forEach(input -> metrics.add(largest(ResultColumns.commandPeak(input))));
    plant.inputs().forEach(input -> metrics.add(largest(ResultColumns.inputPeak(input))));
    plant.states().forEach(state -> metrics.add(largest(ResultColumns.finalState(state))));
    metrics.add(largest(ResultColumns.STEPS));
    return metrics;
  }

  double badness(double value) {
    return lowIsBad ? -value : Math.abs(value);
  }

  private static Metric lowest(String name) {
    return new Metric(name, true);
  }

  private static Metric largest(String name) {
    return new Metric(name, false);
  }
}
