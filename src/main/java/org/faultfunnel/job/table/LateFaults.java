package org.faultfunnel.job.table;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.text.Figures;

/** Notices fault times far beyond T. Most are in a wrong unit, so that the fault never occurs. */
final class LateFaults {
  /** In multiples of T. A gradual fault that is centred just after T still acts on the run. */
  private static final double FAR = 2;

  private final double duration;
  private final List<ScenarioLayout.Column> columns;
  private long count;
  private String example = "";

  LateFaults(Loop loop) {
    duration = loop.duration();
    columns = new ScenarioLayout(loop).columns();
  }

  void add(Scenario scenario, String position) {
    double[] values = scenario.values();
    for (int i = 0; i < values.length; i++) {
      if (values[i] > FAR * duration && columns.get(i).field() == FaultField.TIME && count++ == 0) {
        example =
            "%s: %s is %s s".formatted(position, columns.get(i).name(), Figures.exact(values[i]));
      }
    }
  }

  Optional<String> warning() {
    String times = count == 1 ? "1 fault time lies" : count + " fault times lie";
    String warning =
        "%s far beyond the duration of %s s, so the runs end before these faults occur. The"
            + " first is at %s. Give times in seconds, and none for a fault that does not occur.";
    return count == 0
        ? Optional.empty()
        : Optional.of(warning.formatted(times, Figures.exact(duration), example));
  }
}
