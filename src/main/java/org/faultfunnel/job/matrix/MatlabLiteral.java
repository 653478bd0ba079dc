package org.faultfunnel.job.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.faultfunnel.job.yaml.SyntheticValues;
import org.faultfunnel.job.yaml.YamlValue;

/** Splits a matrix in MATLAB's notation, such as {@code [0 1; -2 -3]}, into its entries. */
public final class MatlabLiteral {
  private static final Pattern CHAINED_POWER =
      Pattern.compile("\\^[-+ ]*+([\\p{L}\\p{N}_.]*+\\([^()]*+\\)|[\\p{L}\\p{N}_.]++) *+\\^");

  /** Brackets or a product with no file's extension after them, or a number. */
  private static final Pattern CODE =
      Pattern.compile("(?s)(?!.*\\.[A-Za-z]\\w*$).*[(*].*|[-+]?[\\d.]+([eE][-+]?\\d+)?");

  private final YamlValue place;
  private final List<List<String>> rows = new ArrayList<>();
  private final List<String> row = new ArrayList<>();
  private final StringBuilder entry = new StringBuilder();

  private MatlabLiteral(YamlValue place) {
    this.place = place;
  }

  /** The rows of the value, if it is written in this notation. */
  public static Optional<List<List<String>>> rows(YamlValue value) {
    return text(value).map(text -> new MatlabLiteral(value).split(text));
  }

  /** As a list of rows, if it is written in this notation; else as it is. */
  public static YamlValue asLists(YamlValue value) {
    return rows(value).map(text -> SyntheticValues.rows(value, text)).orElse(value);
  }

  /** Refuses what stands in place of a matrix and is a call such as eye(2), or a bare number. */
  public static void refuseCode(YamlValue value) {
    if (value.scalar().filter(CODE.asMatchPredicate()).isPresent()) {
      throw value.refuse(
          value
              + " is no matrix: a job does not run MATLAB or NumPy code. Write out the entries, as in"
              + " \"[1 0; 0 1]\" or [[1, 0], [0, 1]], or name a file.");
    }
  }

  private static Optional<String> text(YamlValue value) {
    if (!value.isList()) {
      return value.scalar().map(String::strip).filter(text -> text.startsWith("["));
    }
    // Without quotes, YAML has taken the brackets for a list and split it at the commas.
    List<YamlValue> items = value.items("a matrix");
    List<String> parts = items.stream().flatMap(item -> item.scalar().stream()).toList();
    return Optional.of("[" + String.join(",", parts) + "]")
        .filter(text -> parts.size() == items.size())
        .filter(text -> text.contains(";") || (parts.size() == 1 && text.contains(" ")));
  }

  private List<List<String>> split(String written) {
    String text =
        written
            .replace('−', '-')
            .replaceAll("(%.*)|(\\.\\.\\.).*\\R?", "$2")
            .replace("...", " ")
            .replaceAll("\\h+", " ")
            .strip()
            .replaceFirst("] ?;$", "]");
    int end = text.length() - 1;
    if (text.lastIndexOf('[') != 0 || text.indexOf(']') != end) {
      throw place.expected(
          "one pair of [ ] around the entries, with no blocks, transpose or factor outside it");
    }
    if (CHAINED_POWER.matcher(text).find()) {
      throw place.refuse("MATLAB reads a^b^c from the left, a job from the right; add ( ).");
    }
    int depth = 0;
    for (int i = 1; i < end; i++) {
      char character = text.charAt(i);
      if (character == ';' || character == '\n') {
        endRow();
      } else if (depth == 0 && character == ',') {
        if (entry.toString().isBlank()) {
          throw place.refuse("row %s lacks an entry before a comma.", rows.size() + 1);
        }
        endEntry();
      } else if (depth == 0 && character == ' ' && separates(text, i)) {
        endEntry();
      } else {
        depth += character == '(' ? 1 : character == ')' ? -1 : 0;
        entry.append(character);
      }
    }
    endRow();
    return rows;
  }

  /** A space parts two entries unless an operator joins them: 1 -2 is two, 1 - 2 is one. */
  private static boolean separates(String text, int space) {
    char next = text.charAt(space + 1);
    if ("+-*/^".indexOf(text.charAt(space - 1)) >= 0 || "*/^,".indexOf(next) >= 0) {
      return false;
    }
    return (next != '+' && next != '-') || text.charAt(space + 2) != ' ';
  }

  private void endEntry() {
    if (!entry.toString().isBlank()) {
      row.add(entry.toString().strip());
    }
    entry.setLength(0);
  }

  private void endRow() {
    endEntry();
    if (!row.isEmpty()) {
      rows.add(List.copyOf(row));
    }
    row.clear();
  }
}
