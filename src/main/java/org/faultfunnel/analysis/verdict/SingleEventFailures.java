package org.faultfunnel.analysis.verdict;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.model.Event;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.ResultColumns;

/** The stored runs that fail a requirement with at most one uncertain event. */
final class SingleEventFailures implements Serializable {
  /** In place of an event's name, where there was none. */
  static final String NO_EVENT = "";

  /** Each event's name, by the column that is filled in exactly the runs that have the event. */
  private final TreeMap<String, String> events = new TreeMap<>();

  private final TreeMap<String, Long> firstRuns = new TreeMap<>();

  SingleEventFailures(Loop loop) {
    Event.of(loop).stream()
        .filter(Event::isUncertain)
        .forEach(event -> events.put(event.faults().get(0).column(FaultField.TIME), event.name()));
  }

  Set<String> columns() {
    return Set.copyOf(events.keySet());
  }

  void add(Rows rows, BitSet failing) {
    if (failing.isEmpty()) {
      return;
    }
    int[] counts = new int[rows.size()];
    String[] names = new String[rows.size()];
    Arrays.fill(names, NO_EVENT);
    events.forEach(
        (column, name) -> {
          double[] times = rows.numbers(column);
          for (int row : failing.stream().filter(i -> !Double.isNaN(times[i])).toArray()) {
            counts[row]++;
            names[row] = name;
          }
        });
    long[] runs = rows.integers(ResultColumns.RUN);
    failing.stream().filter(row -> counts[row] <= 1).forEach(row -> keep(names[row], runs[row]));
  }

  void merge(SingleEventFailures other) {
    other.firstRuns.forEach(this::keep);
  }

  /** For each event, the first run that failed with it alone. */
  Map<String, Long> firstRuns() {
    return new TreeMap<>(firstRuns);
  }

  private void keep(String event, long run) {
    firstRuns.merge(event, run, Math::min);
  }
}
