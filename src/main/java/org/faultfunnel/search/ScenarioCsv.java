package org.faultfunnel.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ResultColumns;

/** Writes a table that {@code run --scenarios} reads back to the last bit. */
public final class ScenarioCsv {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

  private ScenarioCsv() {}

  public static void write(Path file, Loop loop, List<Scenario> scenarios) throws IOException {
    Files.writeString(file, text(loop, scenarios));
  }

  /** The rows are numbered from 0. */
  public static String text(Loop loop, List<Scenario> scenarios) throws IOException {
    StringBuilder csv = new StringBuilder();
    List<ScenarioLayout.Column> columns = new ScenarioLayout(loop).columns();
    int[] written =
        IntStream.range(0, columns.size()).filter(i -> columns.get(i).isAlwaysStored()).toArray();
    try (CSVPrinter printer = new CSVPrinter(csv, FORMAT)) {
      printer.print(ResultColumns.RUN);
      for (int column : written) {
        printer.print(columns.get(column).name());
      }
      printer.println();
      for (int run = 0; run < scenarios.size(); run++) {
        printer.print(run);
        for (int column : written) {
          double value = scenarios.get(run).values()[column];
          String text =
              columns.get(column).isNoiseSeed()
                  ? Long.toString((long) value)
                  : Double.toString(value);
          printer.print(Double.isNaN(value) ? "" : text);
        }
        printer.println();
      }
    }
    return csv.toString();
  }
}
