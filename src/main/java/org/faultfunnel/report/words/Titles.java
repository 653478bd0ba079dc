package org.faultfunnel.report.words;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultSchema;

/** Words and units for a job's columns and signals. */
public final class Titles {
  private final Map<String, String> units;
  private final Map<String, String> byColumn = new HashMap<>();

  public Titles(Job job) {
    units = job.units();
    Loop loop = job.loop();
    ResultSchema.of(loop)
        .columns()
        .forEach(column -> byColumn.put(column.name(), of(column, loop)));
    for (ScenarioLayout.Column column : new ScenarioLayout(loop).columns()) {
      Fault fault = column.fault();
      FaultField field = column.field();
      byColumn.put(
          column.name(),
          fault == null || field == null
              ? signal(column.name())
              : fault.name() + ": " + field.key() + (field == FaultField.TIME ? " (s)" : ""));
    }
  }

  /** Of a result, a parameter or a fault's field. */
  public String column(String name) {
    return byColumn.getOrDefault(name, name);
  }

  /** The name, with its unit if it has one. */
  public String signal(String name) {
    return name + unit(name, "");
  }

  /** Such as " (rad)" for outputs that share a unit; else empty. */
  public String commonUnit(List<String> names) {
    return names.stream().map(name -> unit(name, "")).distinct().count() == 1
        ? unit(names.get(0), "")
        : "";
  }

  public String rate(String name) {
    return name + (units.containsKey(name) ? unit(name, " per s") : " (per s)");
  }

  /** Such as " rad", to follow a number; empty if the job gives none. */
  public String unit(String name) {
    return units.containsKey(name) ? " " + Table.shortened(units.get(name), 20) : "";
  }

  private String unit(String name, String more) {
    return units.containsKey(name) ? " (" + Table.shortened(units.get(name), 20) + more + ")" : "";
  }

  private String of(ResultColumn column, Loop loop) {
    int i = column.index();
    return switch (column.family()) {
      case MARGIN -> i == 0 ? "Tracking margin" : "Margin of inner funnel " + i;
      case GAIN -> i == 0 ? "Peak gain of the tracking funnel" : "Peak gain of inner funnel " + i;
      case VIOLATION_TIME -> "Time of the first violation (s)";
      case COMMAND_PEAK -> "Peak command to " + signal(loop.plant().inputs().get(i));
      case INPUT_PEAK -> "Peak of " + signal(loop.plant().inputs().get(i));
      case RATE_PEAK -> "Peak rate of " + rate(loop.servoInputs().get(i));
      case MONITOR_MIN -> "Least " + signal(loop.flight().monitorNames().get(i));
      case MONITOR_MAX -> "Greatest " + signal(loop.flight().monitorNames().get(i));
      case MONITOR_RMS -> "RMS of " + signal(loop.flight().monitorNames().get(i));
      case TRIM -> "Trim of " + signal(loop.trim().names().get(i));
      case FINAL_STATE -> "Final " + signal(loop.plant().states().get(i));
      default -> column.name();
    };
  }
}
