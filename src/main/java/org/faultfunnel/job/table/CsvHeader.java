package org.faultfunnel.job.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.job.CsvLines;
import org.faultfunnel.job.NumberCells;

/** The line of a CSV file that names the columns, and the delimiter that it shows. */
record CsvHeader(int line, char delimiter, List<String> headings) {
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
        .orElseThrow(() -> TableScenarios.empty(location));
  }

  /** Without the nameless columns that spreadsheets leave at the right. */
  List<String> named() {
    return CsvLines.withoutEmptyEnd(headings);
  }

  private static CsvHeader bestSplit(int line, String text, ColumnNames names) {
    // NumPy writes its header as a comment.
    String bare = text.replaceFirst("^#", "");
    return Stream.of(',', ';', '\t', '|')
        .map(by -> new CsvHeader(line, by, CsvLines.split(bare, by).orElse(List.of(bare))))
        .max(
            Comparator.<CsvHeader>comparingLong(header -> header.knownCount(names))
                .thenComparingInt(header -> header.headings().size()))
        .orElseThrow();
  }

  private long knownCount(ColumnNames names) {
    return headings.stream().filter(heading -> names.find(heading).isPresent()).count();
  }
}
