package org.faultfunnel.job.table;

import java.util.List;
import java.util.Optional;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.text.Figures;

/** Notices fault times beyond T. The run ends before them, or they are in a wrong unit. */
final class LateFaults {
  /** In multiples of T. Where a run waits for its faults, only such a time suggests a slip. */
  private static final double FAR = 20;

  private final double duration;
  private final boolean waits;
  private final List<ScenarioLayout.Column> columns;
  private long count;
  private String example = "";

  LateFaults(Loop loop) {
    duration = loop.duration();
    waits = loop.observeAfterFault() > 0;
    columns = new ScenarioLayout(loop).columns();
  }

  void add(Scenario scenario, String position) {
    double[] values = scenario.values();
    double late = waits ? FAR * duration : duration;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > late && columns.get(i).field() == FaultField.TIME && count++ == 0) {
        example =
            "%s: %s is %s s".formatted(position, columns.get(i).name(), Figures.exact(values[i]));
      }
    }
  }

  Optional<String> warning() {
    String times = count == 1 ? "1 fault time lies" : count + " fault times lie";
    String warning =
        waits
            ? "%s far beyond the duration of %s s, and 'observe-after-fault' makes the runs last"
                + " that long. The first is at %s. Give times in seconds, and none for a fault that"
                + " does not occur."
            : "%s beyond the duration of %s s, so the runs end before these faults occur. The"
                + " first is at %s. Give times in seconds, and none for a fault that does not occur."
                + " With 'observe-after-fault' in the job, a run goes on past its last fault.";
    return count == 0
        ? Optional.empty()
        : Optional.of(warning.formatted(times, Figures.exact(duration), example));
  }
}
