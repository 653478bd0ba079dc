package org.faultfunnel.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lets all scans share two passes over the stored runs, since decoding a column costs more than any
 * scan of it. A pass is made when one of its results is first asked for, so all scans join before.
 */
public final class SharedPasses {
  private final StoredRuns runs;
  private final Pass first = new Pass();
  private final Pass second = new Pass();

  public SharedPasses(StoredRuns runs) {
    this.runs = runs;
  }

  public StoredRuns runs() {
    return runs;
  }

  /** Adds a scan to the first pass. */
  public <S extends Scan<S>> Supplier<S> first(StoredRuns.Start<S> empty) {
    return first.join(() -> empty);
  }

  /** Adds a scan to the second pass. {@code planner} may use the results of the first. */
  public <S extends Scan<S>> Supplier<S> second(Supplier<StoredRuns.Start<S>> planner) {
    return second.join(planner);
  }

  private final class Pass {
    private final List<Supplier<? extends StoredRuns.Start<? extends Scan<?>>>> planners =
        new ArrayList<>();
    private @Nullable Together filled;

    @SuppressWarnings("unchecked") // Each scan keeps the place at which it joined.
    <S extends Scan<S>> Supplier<S> join(Supplier<StoredRuns.Start<S>> planner) {
      if (filled != null) {
        throw new IllegalStateException("This pass is over");
      }
      int place = planners.size();
      planners.add(planner);
      return () -> (S) filled().scans().get(place);
    }

    private Together filled() {
      if (filled == null) {
        List<StoredRuns.Start<? extends Scan<?>>> starts = new ArrayList<>();
        planners.forEach(planner -> starts.add(planner.get()));
        filled =
            runs.scan(() -> new Together(starts.stream().<Scan<?>>map(Supplier::get).toList()));
      }
      return filled;
    }
  }

  private record Together(List<Scan<?>> scans) implements Scan<Together> {
    @Override
    public Set<String> columns() {
      return scans.stream().flatMap(scan -> scan.columns().stream()).collect(Collectors.toSet());
    }

    @Override
    public void add(Rows rows) {
      scans.forEach(scan -> scan.add(rows));
    }

    @Override
    public Together merge(Together other) {
      return new Together(
          IntStream.range(0, scans.size())
              .<Scan<?>>mapToObj(place -> merged(scans.get(place), other.scans.get(place)))
              .toList());
    }

    @SuppressWarnings("unchecked") // Scans at the same place come from the same start.
    private static <S extends Scan<S>> S merged(Scan<S> one, Scan<?> other) {
      return one.merge((S) other);
    }
  }
}
