package org.faultfunnel.job.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.IntPredicate;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.CsvLines;
import org.faultfunnel.job.NumberCells;
import org.faultfunnel.job.TextDecoding;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios of a CSV table, read one row at a time. Only the run numbers seen are kept.
 * Iterating throws {@link BadInputException} at the first bad row, and at the end of a table that
 * has no row.
 */
public final class CsvScenarios extends TableScenarios {

  private final CsvHeader header;
  private final int namedCount;
  private final ScenarioTable table;
  private final NumberCells cells;
  private final CSVParser parser;
  private final Iterator<CSVRecord> rows;
  private final RowTally blankLines = skippedRows.tentative();

  private long count;
  private long emptyRowsAtEnd;

  /**
   * Reads the header. Closing this closes the stream.
   *
   * @param location the file's name, for errors
   */
  public CsvScenarios(Loop loop, InputStream stream, String location) throws IOException {
    super(loop, location, "line");
    BufferedReader reader = new BufferedReader(TextDecoding.reader(stream, location));

    header = CsvHeader.read(reader, new ColumnNames(loop), location);
    namedCount = header.named().size();
    table = begin(ScenarioTable.of(loop, header.named(), location + ":" + header.line()));
    cells = new NumberCells(header.delimiter() != ',');
    parser = CSVParser.parse(reader, CsvLines.format(header.delimiter()));
    rows = parser.iterator();
  }

  @Override
  protected @Nullable Scenario read() {
    while (true) {
      String line = Long.toString(header.line() + parser.getCurrentLineNumber() + 1);
      String position = location + ":" + line;
      if (!hasRow(position)) {
        checkEnd();
        return null;
      }
      CSVRecord row = rows.next();
      if (isEmpty(row) && row.size() == 1) {
        requireSeveralColumns(position);
        blankLines.add(line);
      } else if (!isFence(row)) {
        // Blank lines count only before a row: at the end they are how editors leave a file.
        skippedRows.takeAll(blankLines);
        if (!isEmpty(row) || !table.identifiesRows()) {
          return run(row, line, position);
        }
        skippedRows.add(line);
      }
    }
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
          "%s:%d: the table has a header and no rows. Give one row for each run.",
          location, header.line());
    }
    if (emptyRowsAtEnd > 1) {
      throw new BadInputException(
          "%s:%d: the table ends in %d rows of empty cells, which may be runs or a spreadsheet's"
              + " leftovers. Remove them, or number the runs in a column 'run'.",
          location, header.line() + parser.getCurrentLineNumber(), emptyRowsAtEnd);
    }
  }

  private static boolean isEmpty(CSVRecord row) {
    return row.stream().allMatch(cell -> NumberCells.trim(cell).isEmpty());
  }

  /** The line that closes a table copied from Markdown. */
  private static boolean isFence(CSVRecord row) {
    return row.size() == 1 && row.get(0).equals("```");
  }

  private void requireSeveralColumns(String position) {
    if (header.headings().size() == 1 && !table.identifiesRows()) {
      throw new BadInputException(
          position
              + ": in a table of one column, an empty line may or may not be a run."
              + " Write NA for a run with an empty cell, or remove the line.");
    }
  }

  private Scenario run(CSVRecord row, String line, String position) {
    checkWidth(row, position);
    if (count++ == 0 && looksLikeUnits(row)) {
      throw new BadInputException(
          position
              + ": this row holds words and no number. If they are units or notes, remove it.");
    }
    emptyRowsAtEnd = isEmpty(row) ? emptyRowsAtEnd + 1 : 0;
    if (isEmpty(row)) {
      emptyRuns.add(line);
    }
    return scenario(table, new Row(position, row, cells));
  }

  private record Row(String position, CSVRecord row, NumberCells cells) implements TableRow {
    @Override
    public double number(int cell, String column) {
      return cells.number(row.get(cell), column, position);
    }

    @Override
    public String text(int cell) {
      return NumberCells.trim(row.get(cell));
    }

    @Override
    public long run(int cell) {
      return cells.run(row.get(cell), position);
    }
  }

  /** Only cells that are read count: a result column may well hold words. */
  private boolean looksLikeUnits(CSVRecord row) {
    IntPredicate isFilled = cell -> !NumberCells.meansEmpty(row.get(cell));
    return row.stream().noneMatch(NumberCells::isNumber)
        && Arrays.stream(table.suppliedCells()).filter(isFilled).count() > 1;
  }

  private void checkWidth(CSVRecord row, String position) {
    if (row.size() < namedCount || row.size() > header.headings().size()) {
      boolean mayBeSplit = row.size() > namedCount && header.delimiter() == ',';
      String hint = mayBeSplit ? ", and write decimals with a point" : "";
      throw new BadInputException(
          "%s: the row's cell count is %d and the header's %d. Give one cell for each column, empty or not%s.",
          position, row.size(), header.headings().size(), hint);
    }
    for (int cell = namedCount; cell < row.size(); cell++) {
      if (!NumberCells.trim(row.get(cell)).isEmpty()) {
        throw new BadInputException(
            "%s: column %d holds '%s' but has no name. Name it or remove it.",
            position, cell + 1, row.get(cell));
      }
    }
  }
}
