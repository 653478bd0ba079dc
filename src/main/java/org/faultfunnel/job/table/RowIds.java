package org.faultfunnel.job.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Notices the rows of a scenario table that lack an id, as a footer does, or repeat one. */
final class RowIds {
  private final Map<String, Set<String>> seen = new HashMap<>();
  private final Map<String, RowTally> repeats = new LinkedHashMap<>();
  private final RowTally withoutId =
      new RowTally(
          "row",
          "counted %s without an id among the runs. Remove any that is not meant as a run, such as"
              + " a footer.");

  /** {@code labels} are the row's ids and notes, by column. */
  void add(Map<String, String> labels, String position) {
    boolean hasId = false;
    for (Map.Entry<String, String> label : labels.entrySet()) {
      String column = label.getKey();
      if (!label.getValue().isBlank() && LabelHeadings.isId(column)) {
        hasId = true;
        if (!seen.computeIfAbsent(column, key -> new HashSet<>()).add(label.getValue())) {
          repeats.computeIfAbsent(column, RowIds::repeatsOf).add(number(position));
        }
      }
    }
    if (!hasId) {
      withoutId.add(number(position));
    }
  }

  /** A row cannot lack an id in a table that has none. */
  Stream<RowTally> tallies() {
    return Stream.concat(
        seen.isEmpty() ? Stream.empty() : Stream.of(withoutId), repeats.values().stream());
  }

  private static RowTally repeatsOf(String column) {
    String repeated = "the " + column + " of an earlier row is repeated in %s.";
    return new RowTally(
        "row", repeated + " Each row is counted as a run; remove any that is a copy.");
  }

  /** A position ends in the number of its line or row. */
  private static String number(String position) {
    return position.substring(StringUtils.stripEnd(position, "0123456789").length());
  }
}
