package org.faultfunnel.job.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.store.UserTable;

/** Reads the scenario tables of tests. */
public final class ScenarioFiles {
  private ScenarioFiles() {}

  public static List<Scenario> rows(UserTable table) throws IOException {
    List<Scenario> all = new ArrayList<>();
    try (UserTable.Rows rows = table.open()) {
      rows.forEachRemaining(all::add);
    }
    return all;
  }

  /** A whole table, for one small enough to hold. */
  public static List<Scenario> readAll(Loop loop, Path file) {
    String location = file.toString();
    InputStream stream = new ByteArrayInputStream(InputFiles.LOCAL.read(location));
    try (CsvScenarios scenarios = new CsvScenarios(loop, stream, location)) {
      List<Scenario> all = new ArrayList<>();
      scenarios.forEachRemaining(all::add);
      return all;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
