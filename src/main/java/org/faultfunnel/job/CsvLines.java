package org.faultfunnel.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The dialect of CSV in which matrices and scenario tables are read. */
public final class CsvLines {
  private CsvLines() {}

  public static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  /** The cells of one line; empty if its quotes do not pair up with this delimiter. */
  public static Optional<List<String>> split(String line, char delimiter) {
    try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
      return Optional.of(parser.stream().flatMap(row -> row.stream()).toList());
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  /** Without the empty cells that spreadsheets leave at the right. */
  public static List<String> withoutEmptyEnd(List<String> cells) {
    int count = cells.size();
    while (count > 0 && NumberCells.trim(cells.get(count - 1)).isEmpty()) {
      count--;
    }
    return cells.subList(0, count);
  }
}
