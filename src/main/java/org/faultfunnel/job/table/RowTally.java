package org.faultfunnel.job.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Counts the rows of a table that a warning is about, and remembers where the first ones are. */
public final class RowTally {
  private static final int MOST_LISTED = 10;

  private final List<String> places = new ArrayList<>();
  private long count;

  /** {@code place} is the number of the line or row. */
  public void add(String place) {
    if (count++ < MOST_LISTED) {
      places.add(place);
    }
  }

  /** Takes over the other's rows, and leaves it empty. */
  void takeAll(RowTally other) {
    other.places.forEach(this::add);
    count += other.count - other.places.size();
    other.places.clear();
    other.count = 0;
  }

  /** Such as "2 empty rows (lines 3, 4)", for "empty row" and "line"; nothing if there is none. */
  Optional<String> inWords(String kind, String unit) {
    String plural = count == 1 ? "" : "s";
    String more = count > places.size() ? " and " + (count - places.size()) + " more" : "";
    return count == 0
        ? Optional.empty()
        : Optional.of(
            "%d %s%s (%s%s %s%s)"
                .formatted(count, kind, plural, unit, plural, String.join(", ", places), more));
  }
}
