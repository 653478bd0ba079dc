package org.faultfunnel.store;

import java.io.IOException;
import java.util.List;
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

  private CsvExport() {}

  /**
   * Runs come in the order of their indices, or of the user's table.
   *
   * @param results a path or URI
   */
  public static void write(String results, String table, Appendable output) throws IOException {
    StudyFolder study = new StudyFolder(Location.of(results));
    if (study.exists()) {
      print(new TableReader(study.table(table), name -> true), true, output);
      return;
    }
    ResultsFolder.requireTable(table);
    ResultsFolder folder = new ResultsFolder(Location.of(results));
    long runs = folder.completeManifest().runs();
    if (!table.equals(ResultsFolder.RUNS)) {
      print(new TableReader(folder.onlyPart(table), name -> true), true, output);
      return;
    }
    for (RunRange part : folder.parts(runs)) {
      print(folder.read(part, name -> true), part.start() == 0, output);
    }
  }

  private static void print(TableReader file, boolean withHeader, Appendable output)
      throws IOException {
    if (withHeader) {
      FORMAT.printRecord(output, file.names().stream().map(CsvExport::inert).toArray());
    }
    file.forEach(batch -> output.append(lines(batch)));
  }

  private static StringBuilder lines(RowBatch batch) throws IOException {
    StringBuilder lines = new StringBuilder();
    List<ColumnCells> columns = batch.columns();
    for (int row = 0; row < batch.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        ColumnCells cells = columns.get(column);
        String text = cells.text(row);
        FORMAT.print(cells instanceof ColumnCells.Texts ? inert(text) : text, lines, column == 0);
      }
      FORMAT.println(lines);
    }
    return lines;
  }

  private static String inert(String text) {
    return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }
}
