package org.faultfunnel.analysis;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Splits work into tasks. */
public final class Chunks {
  private Chunks() {}

  /** At most this many consecutive, serializable lists of nearly equal size. */
  public static <T> List<List<T>> of(List<T> items, int most) {
    int count = Math.min(most, items.size());
    IntUnaryOperator start = chunk -> (int) ((long) chunk * items.size() / count);
    return IntStream.range(0, count)
        .mapToObj(i -> List.copyOf(items.subList(start.applyAsInt(i), start.applyAsInt(i + 1))))
        .toList();
  }

  /** Gives the chunks to at most this many tasks, and joins their results in order. */
  public static <T, R> List<R> distribute(
      StoredRuns runs, List<T> items, int most, StoredRuns.Task<List<T>, List<R>> task) {
    return items.isEmpty()
        ? List.of()
        : runs.distribute(of(items, most), task).stream().flatMap(List::stream).toList();
  }
}
