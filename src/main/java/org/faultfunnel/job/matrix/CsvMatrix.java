package org.faultfunnel.job.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.CsvLines;
import org.faultfunnel.job.Limit;
import org.faultfunnel.job.NumberCells;
import org.faultfunnel.job.yaml.YamlValue;

/** A matrix as text: one row a line, and numbers only. */
public final class CsvMatrix {
  /** A space between two numbers, with no comma beside it. */
  private static final Pattern SPACED = Pattern.compile("[^,\\s] ++[^,\\s]");

  private static final Pattern TABBED = Pattern.compile("[^,\\s] *+\t\\s*+[^,\\s]");

  private static final Pattern COMMENT = Pattern.compile("\\s*[#%]");
  private static final Pattern NUMBER = Pattern.compile("\\d[-+\\d.eE]*+");

  private record Row(String position, List<String> cells) {}

  private CsvMatrix() {}

  /** The job's number of columns helps to tell whether "1,5" is one number or two. */
  public static StoredMatrix read(
      String text, String location, boolean hasOneColumn, boolean picksRows) {
    if (MatVariables.isOctaveText(text)) {
      throw MatVariables.otherFormat(location, "in Octave's text format");
    }
    Limit.CSV_NUMBERS.check(
        NUMBER.matcher(text).results().limit(Limit.CSV_NUMBERS.most + 1L).count(), location);
    List<String> lines =
        text.lines().map(line -> COMMENT.matcher(line).lookingAt() ? "" : line).toList();
    char delimiter = delimiter(lines, hasOneColumn);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String position = location + ":" + (i + 1);
      List<String> cells = split(lines.get(i), delimiter, position);
      if (cells.isEmpty()) {
        continue;
      }
      rows.add(new Row(position, cells));
      if (cells.size() != rows.get(0).cells().size()) {
        throw new BadInputException(
            "%s: this row has %s entries, but the first has %s. Give numbers only, and every 0.",
            position, cells.size(), rows.get(0).cells().size());
      }
    }
    if (rows.isEmpty()) {
      throw new BadInputException(location + ": the file holds no numbers.");
    }
    // Without a selection, a header is one row too many, and is refused as that.
    if (picksRows) {
      refuseColumnNumbers(rows);
    }
    NumberCells cells = new NumberCells(delimiter != ',');
    // The first cell is read even if not selected: a header or an index would shift the selection.
    number(cells, rows.get(0), 0);
    int columns = rows.get(0).cells().size();
    return new StoredMatrix(
        location, rows.size(), columns, (row, column) -> number(cells, rows.get(row), column));
  }

  /** pandas heads unnamed columns with their numbers, and writes every float with a point. */
  private static void refuseColumnNumbers(List<Row> rows) {
    List<String> first = rows.get(0).cells();
    boolean counts =
        IntStream.range(0, first.size()).allMatch(i -> first.get(i).equals(Integer.toString(i)));
    Stream<String> below = rows.stream().skip(1).flatMap(row -> row.cells().stream());
    if (counts && rows.size() > 1 && below.allMatch(cell -> cell.matches(".*[.,e].*"))) {
      throw new BadInputException(
          rows.get(0).position()
              + ": this row looks like the column numbers that pandas writes. Save with header=False, index=False; or, if it is data, write 0.0 for its 0.");
    }
  }

  private static char delimiter(List<String> lines, boolean hasOneColumn) {
    if (lines.stream().anyMatch(line -> line.contains(";"))) {
      return ';';
    }
    if (lines.stream().anyMatch(line -> TABBED.matcher(line).find())) {
      return '\t';
    }
    if (lines.stream().anyMatch(line -> SPACED.matcher(line).find())) {
      return ' ';
    }
    // Commas mark decimals only if some row rules out a file of two columns.
    boolean decimals =
        hasOneColumn
            && lines.stream().anyMatch(line -> !line.isBlank() && !line.matches("[^\"]*,[^\"]*"));
    return decimals ? ';' : ',';
  }

  private static List<String> split(String line, char delimiter, String position) {
    String text = delimiter == ' ' ? line.strip().replaceAll(" +", " ") : line;
    if (!text.contains("\"")) {
      // Making a parser for each line would take most of the time.
      return CsvLines.withoutEmptyEnd(
          Stream.of(text.split(String.valueOf(delimiter), -1)).map(String::strip).toList());
    }
    return CsvLines.split(text, delimiter)
        .map(CsvLines::withoutEmptyEnd)
        .orElseThrow(
            () -> new BadInputException(position + ": the quotes in this line do not pair up."));
  }

  private static double number(NumberCells cells, Row row, int column) {
    String cell = NumberCells.trim(row.cells().get(column));
    String name = "column " + (column + 1);
    double number =
        cell.matches("[-+−]?[.,]?\\d[-+−\\d.,eE]*")
            ? cells.number(cell, name, row.position())
            : Double.NaN;
    if (!Double.isFinite(number)) {
      throw new BadInputException(
          "%s: %s is '%s'. A matrix holds only finite real numbers, with no header or row labels.",
          row.position(), name, YamlValue.shorten(cell));
    }
    return number;
  }
}
