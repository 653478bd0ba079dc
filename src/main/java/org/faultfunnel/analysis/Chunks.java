package org.faultfunnel.analysis;

import java.util.List;
import java.util.stream.IntStream;

/** Splits work into tasks. */
public final class Chunks {
  private Chunks() {}

  /** At most this many consecutive, serializable lists of nearly equal size. */
  public static <T> List<List<T>> of(List<T> items, int most) {
    int count = Math.min(most, items.size());
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                List.copyOf(
                    items.subList(i * items.size() / count, (i + 1) * items.size() / count)))
        .toList();
  }
}
