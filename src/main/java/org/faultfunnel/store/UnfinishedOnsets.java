package org.faultfunnel.store;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.job.check.JobWarnings;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;

/** Finds, for each fault, the first row of a table whose negative time leaves it half there. */
final class UnfinishedOnsets {
  private record Gradual(Fault fault, int time, int sharpness) {}

  private final List<Gradual> faults;
  private final Map<String, String> warnings = new LinkedHashMap<>();

  UnfinishedOnsets(Loop loop) {
    ScenarioLayout layout = new ScenarioLayout(loop);
    faults =
        loop.faults().stream()
            .filter(fault -> !fault.type().isJump())
            .map(
                fault ->
                    new Gradual(
                        fault,
                        layout.index(fault, FaultField.TIME),
                        layout.index(fault, FaultField.SHARPNESS)))
            .toList();
  }

  void add(Scenario scenario) {
    double[] values = scenario.values();
    for (Gradual each : faults) {
      if (!warnings.containsKey(each.fault().name())) {
        JobWarnings.unfinishedOnset(each.fault(), values[each.time()], values[each.sharpness()])
            .map(warning -> "in run %s of the table, %s".formatted(scenario.run(), warning))
            .ifPresent(warning -> warnings.put(each.fault().name(), warning));
      }
    }
  }

  Collection<String> warnings() {
    return warnings.values();
  }
}
