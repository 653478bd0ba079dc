package org.faultfunnel.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ResultColumns;

/** Writes a table that {@code run --scenarios} reads back to the last bit. */
public final class ScenarioCsv {
  private ScenarioCsv() {}

  public static void write(Path file, Loop loop, List<Scenario> scenarios) throws IOException {
    Files.writeString(file, text(loop, scenarios));
  }

  /** The rows are numbered from 0. */
  public static String text(Loop loop, List<Scenario> scenarios) throws IOException {
    ScenarioLayout layout = new ScenarioLayout(loop);
    List<ScenarioLayout.Column> columns =
        layout.columns().stream().filter(ScenarioLayout.Column::isAlwaysStored).toList();
    StringBuilder csv = new StringBuilder(ResultColumns.RUN);
    for (ScenarioLayout.Column column : columns) {
      CSVFormat.DEFAULT.print(column.name(), csv, false);
    }
    for (int run = 0; run < scenarios.size(); run++) {
      csv.append('\n').append(run);
      for (ScenarioLayout.Column column : columns) {
        double value = scenarios.get(run).values()[layout.index(column.name())];
        String text = column.isNoiseSeed() ? Long.toString((long) value) : Double.toString(value);
        CSVFormat.DEFAULT.print(Double.isNaN(value) ? "" : text, csv, false);
      }
    }
    return csv.append('\n').toString();
  }
}
