package org.faultfunnel.model.scenario;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;

/** A loop's events, and where they stand in its scenarios. */
public final class BasicEvents implements Serializable {

  private final List<BasicEvent> events;
  private final int[][] columns;
  private final boolean parametersAreFixed;

  public BasicEvents(Loop loop) {
    ScenarioLayout layout = new ScenarioLayout(loop);
    events = BasicEvent.of(loop);
    columns = events.stream().map(event -> columns(event, layout)).toArray(int[][]::new);
    parametersAreFixed =
        !loop.flight().isNoisy()
            && loop.parameters().stream()
                .allMatch(each -> each.quantity() instanceof Quantity.Fixed);
  }

  public List<BasicEvent> all() {
    return events;
  }

  /** The indices of an event's values in a scenario. */
  public int[] columns(int event) {
    return columns[event].clone();
  }

  public BitSet occurring(Scenario scenario) {
    BitSet occurring = new BitSet();
    for (int event = 0; event < columns.length; event++) {
      for (int column : columns[event]) {
        if (!Double.isNaN(scenario.values()[column])) {
          occurring.set(event);
        }
      }
    }
    return occurring;
  }

  /** The same scenario, without the events that are not in {@code kept}. */
  public Scenario only(Scenario scenario, BitSet kept) {
    double[] values = scenario.values().clone();
    for (int event = kept.nextClearBit(0);
        event < columns.length;
        event = kept.nextClearBit(event + 1)) {
      Arrays.stream(columns[event]).forEach(column -> values[column] = Double.NaN);
    }
    return new Scenario(scenario.run(), values, scenario.weight());
  }

  /** Whether all scenarios with just these events are the same. */
  public boolean isFixed(BitSet set) {
    return parametersAreFixed && set.stream().allMatch(event -> events.get(event).isFixed());
  }

  /** That all of these occur, whatever the others do. */
  public double probability(BitSet set) {
    return set.stream().mapToDouble(i -> events.get(i).probability()).reduce(1, (p, q) -> p * q);
  }

  public List<String> names(BitSet set) {
    return set.stream().mapToObj(event -> events.get(event).name()).toList();
  }

  private static int[] columns(BasicEvent event, ScenarioLayout layout) {
    return event.faults().stream()
        .flatMapToInt(
            fault -> {
              int start = layout.index(fault, FaultField.TIME);
              return IntStream.range(start, start + fault.type().fields().size());
            })
        .toArray();
  }
}
