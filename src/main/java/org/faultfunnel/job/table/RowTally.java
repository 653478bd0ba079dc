package org.faultfunnel.job.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Counts the rows of a table that a warning is about, and remembers where the first ones are. */
public final class RowTally {
  private static final int MOST_LISTED = 10;

  private final String kind;
  private final String sentence;
  private final List<String> places = new ArrayList<>();
  private long count;

  /**
   * An empty tally.
   *
   * @param kind what is counted, such as "empty row"
   * @param sentence the warning, in which %s stands for words such as "2 empty rows (lines 3, 4)"
   */
  RowTally(String kind, String sentence) {
    this.kind = kind;
    this.sentence = sentence;
  }

  /** {@code place} is the number of the line or row. */
  public void add(String place) {
    if (count++ < MOST_LISTED) {
      places.add(place);
    }
  }

  /** An empty tally of the same kind, for rows that may yet turn out not to count. */
  RowTally tentative() {
    return new RowTally(kind, sentence);
  }

  /** Takes over the other's rows, and leaves it empty. */
  void takeAll(RowTally other) {
    other.places.forEach(this::add);
    count += other.count - other.places.size();
    other.places.clear();
    other.count = 0;
  }

  /** Nothing if no row was counted. {@code unit} is "line" or "row". */
  Stream<String> warning(String location, String unit) {
    String plural = count == 1 ? "" : "s";
    String more = count > places.size() ? " and " + (count - places.size()) + " more" : "";
    String rows =
        "%d %s%s (%s%s %s%s)"
            .formatted(count, kind, plural, unit, plural, String.join(", ", places), more);
    return count == 0 ? Stream.empty() : Stream.of(location + ": " + sentence.formatted(rows));
  }
}
