package org.faultfunnel.job;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios of a CSV table, read one row at a time. Only the run numbers seen are kept.
 * Iterating throws {@link BadInputException} at the first bad row, and at the end of a table that
 * has no row.
 */
public final class CsvScenarios implements Iterator<Scenario>, AutoCloseable {
  private final String location;
  private final CsvHeader header;
  private final int namedCount;
  private final ScenarioTable table;
  private final List<String> suppliedColumns;
  private final int[] suppliedCells;
  private final Cells cells;
  private final CSVParser parser;
  private final Iterator<CSVRecord> rows;
  private final RunNumbers runNumbers = new RunNumbers();

  private long count;
  private long emptyRowsAtEnd;
  private @Nullable Scenario pending;

  /**
   * Reads the header. Closing this closes the stream.
   *
   * @param location the file's name, for errors
   */
  public CsvScenarios(Loop loop, InputStream stream, String location) throws IOException {
    BufferedReader reader = new BufferedReader(TextDecoding.reader(stream, location));
    this.location = location;
    header = CsvHeader.read(reader, new ColumnNames(loop), location);
    namedCount = header.named().size();
    table = ScenarioTable.of(loop, header.named(), location + ":" + header.line());
    suppliedColumns = table.suppliedColumns();
    suppliedCells = table.suppliedCells();
    cells = new Cells(header.delimiter() != ',');
    parser = CSVParser.parse(reader, CsvHeader.format(header.delimiter()));
    rows = parser.iterator();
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

  public ScenarioTable table() {
    return table;
  }

  @Override
  public boolean hasNext() {
    while (pending == null) {
      String position = location + ":" + (header.line() + parser.getCurrentLineNumber() + 1);
      if (!hasRow(position)) {
        checkEnd();
        return false;
      }
      CSVRecord row = rows.next();
      if (!isFiller(row, position)) {
        pending = scenario(row, position);
        count++;
        emptyRowsAtEnd = isEmpty(row) ? emptyRowsAtEnd + 1 : 0;
      }
    }
    return true;
  }

  @Override
  public Scenario next() {
    Scenario scenario = hasNext() ? pending : null;
    if (scenario == null) {
      throw new NoSuchElementException();
    }
    pending = null;
    return scenario;
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  private boolean hasRow(String position) {
    try {
      return rows.hasNext();
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof CSVException) {
        throw new BadInputException(
            position + ": a quote is not closed, or text follows it. Mend or remove the quotes.");
      }
      throw e;
    }
  }

  private void checkEnd() {
    if (count == 0) {
      throw new BadInputException(
          "%s:%d: the table has a header and no rows. Give one row for each run."
              .formatted(location, header.line()));
    }
    if (emptyRowsAtEnd > 1) {
      throw new BadInputException(
          ("%s:%d: the table ends in %d rows of empty cells, which may be runs or a spreadsheet's"
                  + " leftovers. Remove them, or number the runs in a column 'run'.")
              .formatted(location, header.line() + parser.getCurrentLineNumber(), emptyRowsAtEnd));
    }
  }

  private static boolean isEmpty(CSVRecord row) {
    return row.stream().allMatch(cell -> Cells.trim(cell).isEmpty());
  }

  /** A row of empty cells is a run without faults, unless its run number is missing too. */
  private boolean isFiller(CSVRecord row, String position) {
    if (!isEmpty(row)) {
      // The fence that closes a table copied from Markdown.
      return row.size() == 1 && row.get(0).equals("```");
    }
    if (table.runColumn() >= 0) {
      return true;
    }
    if (header.headings().size() == 1) {
      throw new BadInputException(
          position
              + ": in a table of one column, an empty line may or may not be a run."
              + " Write NA for a run with an empty cell, or remove the line.");
    }
    return row.size() == 1;
  }

  private Scenario scenario(CSVRecord row, String position) {
    checkWidth(row, position);
    if (count == 0 && looksLikeUnits(row)) {
      throw new BadInputException(
          position
              + ": this row holds words and no number. If they are units or notes, remove it.");
    }
    long run = table.runColumn() < 0 ? count : cells.run(row.get(table.runColumn()), position);
    double[] values = new double[namedCount];
    for (int i = 0; i < suppliedCells.length; i++) {
      int cell = suppliedCells[i];
      values[cell] = cells.number(row.get(cell), suppliedColumns.get(i), position);
    }
    Scenario scenario = table.scenario(run, values, position);
    runNumbers.claim(run, position);
    return scenario;
  }

  /** Only cells that are read count: a result column may well hold words. */
  private boolean looksLikeUnits(CSVRecord row) {
    return row.stream().noneMatch(Cells::isNumber)
        && Arrays.stream(suppliedCells).filter(cell -> !Cells.meansEmpty(row.get(cell))).count()
            > 1;
  }

  private void checkWidth(CSVRecord row, String position) {
    if (row.size() < namedCount || row.size() > header.headings().size()) {
      throw new BadInputException(
          "%s: the row's cell count is %d and the header's %d. Give one cell for each column, empty or not%s."
              .formatted(
                  position,
                  row.size(),
                  header.headings().size(),
                  row.size() > namedCount && header.delimiter() == ','
                      ? ", and write decimals with a point"
                      : ""));
    }
    for (int cell = namedCount; cell < row.size(); cell++) {
      if (!Cells.trim(row.get(cell)).isEmpty()) {
        throw new BadInputException(
            "%s: column %d holds '%s' but has no name. Name it or remove it."
                .formatted(position, cell + 1, row.get(cell)));
      }
    }
  }
}
