package org.faultfunnel.job.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.NumberCells;

/** The line of a CSV file that names the columns, and the delimiter that it shows. */
public record CsvHeader(int line, char delimiter, List<String> headings) {
  /** A title or notes may stand above the header, within this many lines. */
  static final int SEARCHED_LINES = 20;

  /**
   * Reads up to the first line that names a column of the job. If there is none, the widest line is
   * taken, so that the refusal can name a heading.
   */
  static CsvHeader read(BufferedReader reader, ColumnNames names, String location)
      throws IOException {
    List<CsvHeader> seen = new ArrayList<>();
    for (int line = 1; line <= SEARCHED_LINES; line++) {
      String text = reader.readLine();
      if (text == null) {
        break;
      }
      if (!NumberCells.trim(text).isEmpty()) {
        CsvHeader candidate = bestSplit(line, text, names);
        if (candidate.knownCount(names) > 0) {
          return candidate;
        }
        seen.add(candidate);
      }
    }
    return seen.stream()
        .filter(candidate -> !candidate.named().isEmpty())
        .max(Comparator.comparingInt(candidate -> candidate.named().size()))
        .orElseThrow(
            () ->
                new BadInputException(
                    location + ": the table is empty. Give a header, then one row for each run."));
  }

  /** Without the nameless columns that spreadsheets leave at the right. */
  List<String> named() {
    return named(headings);
  }

  static List<String> named(List<String> headings) {
    int count = headings.size();
    while (count > 0 && NumberCells.trim(headings.get(count - 1)).isEmpty()) {
      count--;
    }
    return headings.subList(0, count);
  }

  public static CSVFormat format(char delimiter) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(delimiter)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  private static CsvHeader bestSplit(int line, String text, ColumnNames names) {
    // NumPy writes its header as a comment.
    String uncommented = text.replaceFirst("^#", "");
    return Stream.of(',', ';', '\t', '|')
        .map(delimiter -> new CsvHeader(line, delimiter, split(uncommented, delimiter)))
        .max(
            Comparator.<CsvHeader>comparingLong(header -> header.knownCount(names))
                .thenComparingInt(header -> header.headings().size()))
        .orElseThrow();
  }

  private static List<String> split(String text, char delimiter) {
    try (CSVParser parser = CSVParser.parse(text, format(delimiter))) {
      return parser.stream().flatMap(row -> row.stream()).toList();
    } catch (IOException | UncheckedIOException e) {
      // The quotes do not fit this delimiter, so the line is not split by it.
      return List.of(text);
    }
  }

  private long knownCount(ColumnNames names) {
    return headings.stream().filter(heading -> names.find(heading).isPresent()).count();
  }
}
