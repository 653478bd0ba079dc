package org.faultfunnel.store.parquet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.table.ScenarioTable;
import org.faultfunnel.job.table.TableRow;
import org.faultfunnel.job.table.TableScenarios;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.store.file.Location;
import org.jspecify.annotations.Nullable;

/** The scenarios of a Parquet file, or of a folder's files in the order of their names. */
public final class ParquetScenarios extends TableScenarios {
  private final Loop loop;
  private final boolean isFolder;
  private final Iterator<Location> files;
  private @Nullable TableReader reader;
  private Iterator<Scenario> inFile = Collections.emptyIterator();
  private long rowsInFile;

  public ParquetScenarios(Loop loop, Location location) throws IOException {
    super(loop, location.toString(), "row");
    this.loop = loop;
    isFolder = location.isFolder();
    files = (isFolder ? filesIn(location) : List.of(location)).iterator();
  }

  @Override
  protected @Nullable Scenario read() {
    while (!inFile.hasNext() && files.hasNext()) {
      open(files.next());
    }
    return inFile.hasNext() ? inFile.next() : null;
  }

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
    }
  }

  /** Like Spark, it passes over names that start with a dot or an underscore. */
  private static List<Location> filesIn(Location folder) throws IOException {
    VersionedTables.refuse(folder);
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
    reader = Uncheck.get(() -> new TableReader(file, name -> true));
    ScenarioTable table = begin(ScenarioTable.of(loop, reader.names(), file.toString()));
    Map<String, DeclaredTypes.Declared> declared =
        DeclaredTypes.of(reader.metadata(), reader.names(), file);
    List<ParquetColumn> types =
        reader.fields().stream()
            .map(field -> ParquetColumn.of(field, declared.get(field.getName())))
            .toList();
    rowsInFile = 0;
    inFile =
        reader
            .decodingWith((column, cells, count) -> types.get(column).read(cells, count))
            .batches()
            .flatMap(batch -> scenarios(file, table, types, batch))
            .iterator();
  }

  private Stream<Scenario> scenarios(
      Location file, ScenarioTable table, List<ParquetColumn> types, RowBatch batch) {
    Stream.Builder<Scenario> scenarios = Stream.builder();
    for (int index = 0; index < batch.size(); index++) {
      rowsInFile++;
      Row row = new Row(file + ", row " + rowsInFile, types, batch, index);
      boolean empty = row.isEmpty();
      if (empty) {
        (table.identifiesRows() ? skippedRows : emptyRuns)
            .add(rowsInFile + (isFolder ? " of " + file.name() : ""));
      }
      if (!empty || !table.identifiesRows()) {
        scenarios.add(scenario(table, row));
      }
    }
    return scenarios.build();
  }

  private record Row(String position, List<ParquetColumn> types, RowBatch batch, int index)
      implements TableRow {
    boolean isEmpty() {
      return batch.columns().stream().allMatch(cells -> cells.text(index).isEmpty());
    }

    @Override
    public double number(int cell, String column) {
      if (types.get(cell).holdsNumbers()
          && batch.columns().get(cell) instanceof ColumnCells.Numbers numbers) {
        return numbers.values()[index];
      }
      String text = text(cell);
      if (text.isEmpty()) {
        return Double.NaN;
      }
      if (!types.get(cell).holdsNumbers()) {
        throw refusal(cell, column);
      }
      try {
        return new BigDecimal(text).doubleValue();
      } catch (NumberFormatException e) {
        throw refusal(cell, column);
      }
    }

    @Override
    public String text(int cell) {
      return batch.columns().get(cell).text(index);
    }

    @Override
    public long run(int cell) {
      if (!types.get(cell).holdsNumbers()) {
        throw refusal(cell, batch.names().get(cell));
      }
      return TableRow.super.run(cell);
    }

    private BadInputException refusal(int cell, String column) {
      return new BadInputException(
          ("%s: %s is '%s', of type %s. Give a finite number, or null; a time is the seconds since"
                  + " the run's start, or a duration.")
              .formatted(position, column, text(cell), types.get(cell).type()));
    }
  }
}
