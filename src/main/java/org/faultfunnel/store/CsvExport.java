package org.faultfunnel.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.faultfunnel.store.file.Location;
import org.faultfunnel.store.parquet.ColumnCells;
import org.faultfunnel.store.parquet.RowBatch;
import org.faultfunnel.store.parquet.RunRange;
import org.faultfunnel.store.parquet.TableReader;

/** Streams a table of a results folder as CSV, without Spark. */
public final class CsvExport {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  /** A spreadsheet runs a cell that starts with one of these as a formula. */
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final Appendable output;
  private boolean hasHeader;

  private CsvExport(Appendable output) {
    this.output = output;
  }

  /**
   * Runs come in the order of their indices, or of the user's table.
   *
   * @param results a path or URI
   */
  public static void write(String results, String table, Appendable output) throws IOException {
    ResultsFolder.requireTable(table);
    ResultsFolder folder = new ResultsFolder(Location.of(results));
    long runs = folder.completeManifest().runs();
    CsvExport export = new CsvExport(output);
    if (table.equals(ResultsFolder.RUNS)) {
      for (RunRange part : folder.parts(runs)) {
        export.print(folder.read(part, name -> true));
      }
    } else {
      TableReader reader = new TableReader(folder.onlyPart(table), name -> true);
      export.print(Stream.concat(Stream.of(reader.header()), reader.batches()));
    }
  }

  private void print(Stream<RowBatch> batches) throws IOException {
    try (batches) {
      for (Iterator<RowBatch> rest = batches.iterator(); rest.hasNext(); ) {
        print(rest.next());
      }
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void print(RowBatch batch) throws IOException {
    StringBuilder lines = new StringBuilder();
    if (!hasHeader) {
      FORMAT.printRecord(lines, batch.names().stream().map(CsvExport::inert).toArray());
      hasHeader = true;
    }
    List<ColumnCells> columns = batch.columns();
    for (int row = 0; row < batch.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        ColumnCells cells = columns.get(column);
        String text = cells.text(row);
        FORMAT.print(cells instanceof ColumnCells.Texts ? inert(text) : text, lines, column == 0);
      }
      FORMAT.println(lines);
    }
    output.append(lines);
  }

  private static String inert(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
