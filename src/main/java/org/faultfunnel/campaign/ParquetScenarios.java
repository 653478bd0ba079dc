package org.faultfunnel.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.RunNumbers;
import org.faultfunnel.job.ScenarioTable;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.jspecify.annotations.Nullable;

/** The scenarios of a Parquet file, or of a folder's files in the order of their names. */
final class ParquetScenarios implements UserTable.Rows {
  private final Loop loop;
  private final Iterator<Location> files;
  private final Set<String> columns = new HashSet<>();
  private final RunNumbers runNumbers = new RunNumbers();
  private @Nullable TableReader reader;
  private Iterator<Scenario> inFile = Collections.emptyIterator();
  private long rowsInFile;
  private long rows;

  ParquetScenarios(Loop loop, Location location) throws IOException {
    this.loop = loop;
    this.files = (location.isFolder() ? filesIn(location) : List.of(location)).iterator();
  }

  @Override
  public boolean hasNext() {
    while (!inFile.hasNext() && files.hasNext()) {
      open(files.next());
    }
    return inFile.hasNext();
  }

  @Override
  public Scenario next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return inFile.next();
  }

  @Override
  public Set<String> columns() {
    return columns;
  }

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
    }
  }

  /** Like Spark, it passes over names that start with a dot or an underscore. */
  private static List<Location> filesIn(Location folder) throws IOException {
    List<Location> files =
        folder.children().stream().filter(file -> !file.name().matches("[._].*")).toList();
    for (Location file : files) {
      if (file.isFolder()) {
        throw new BadInputException(
            "%s holds the folder %s. Name a folder of Parquet files only, such as a campaign's runs/."
                .formatted(folder, file.name()));
      }
    }
    return files;
  }

  private void open(Location file) {
    close();
    try {
      reader = new TableReader(file, name -> true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ScenarioTable table = ScenarioTable.of(loop, reader.names(), file.toString());
    columns.addAll(table.suppliedColumns());
    rowsInFile = 0;
    inFile = reader.batches().flatMap(batch -> scenarios(file, table, batch)).iterator();
  }

  private Stream<Scenario> scenarios(Location file, ScenarioTable table, Batch batch) {
    int[] supplied = table.suppliedCells();
    double[] values = new double[batch.names().size()];
    Stream.Builder<Scenario> scenarios = Stream.builder();
    for (int row = 0; row < batch.size(); row++) {
      rowsInFile++;
      String position = file + ", row " + rowsInFile;
      for (int column : supplied) {
        values[column] = number(batch, column, row, position);
      }
      long run =
          table.runColumn() < 0
              ? rows
              : run(batch.columns().get(table.runColumn()).text(row), position);
      scenarios.add(table.scenario(run, values, position));
      runNumbers.claim(run, position);
      rows++;
    }
    return scenarios.build();
  }

  private static double number(Batch batch, int column, int row, String position) {
    Cells cells = batch.columns().get(column);
    if (cells instanceof Cells.Numbers numbers) {
      return numbers.values()[row];
    }
    String text = cells.text(row);
    try {
      return text.isEmpty() ? Double.NaN : new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "%s: %s is '%s'. Give a number, or null."
              .formatted(position, batch.names().get(column), text));
    }
  }

  private static long run(String text, String position) {
    try {
      return new BigDecimal(text).longValueExact();
    } catch (NumberFormatException | ArithmeticException e) {
      throw ScenarioTable.badRun(text, position);
    }
  }
}
