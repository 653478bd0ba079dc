package org.faultfunnel.store.parquet;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The positions from {@code start} up to, but without, {@code end}: the work of one task, and the
 * content of one part of the runs table. A position is a run's index, or its row in a user's table.
 */
public record RunRange(long start, long end) implements Serializable {
  private static final Pattern PART_NAME =
      Pattern.compile("part-(\\d{12,18})-(\\d{12,18})\\.parquet");

  /** Splits into consecutive ranges whose sizes differ by at most one. */
  public List<RunRange> split(int count) {
    List<RunRange> ranges = new ArrayList<>();
    long next = start;
    for (int index = 0; index < count; index++) {
      long size = size() / count + (index < size() % count ? 1 : 0);
      ranges.add(new RunRange(next, next + size));
      next += size;
    }
    return ranges;
  }

  /** Splits all of them into about this many parts, and each into at least one. */
  public static List<RunRange> split(List<RunRange> ranges, int count) {
    double total = (double) total(ranges);
    List<RunRange> parts = new ArrayList<>();
    for (RunRange range : ranges) {
      long share = (long) Math.ceil(count * ((double) range.size() / total));
      parts.addAll(range.split(Math.toIntExact(Math.min(share, range.size()))));
    }
    return parts;
  }

  public static long total(List<RunRange> ranges) {
    return ranges.stream().mapToLong(RunRange::size).sum();
  }

  /** What is left of this range, given parts in order of their starts. */
  public List<RunRange> without(List<RunRange> parts) {
    List<RunRange> gaps = new ArrayList<>();
    long next = start;
    for (RunRange part : parts) {
      gaps.add(new RunRange(next, Math.min(part.start, end)));
      next = Math.max(next, part.end);
    }
    gaps.add(new RunRange(next, end));
    gaps.removeIf(gap -> gap.size() <= 0);
    return gaps;
  }

  /** What this range has in common with each of the others, where that is something. */
  public List<RunRange> overlaps(List<RunRange> others) {
    return others.stream()
        .map(other -> new RunRange(Math.max(start, other.start), Math.min(end, other.end)))
        .filter(common -> common.size() > 0)
        .toList();
  }

  public boolean contains(RunRange other) {
    return start <= other.start && other.end <= end;
  }

  public String inWords() {
    return "rows %s to %s".formatted(start, end - 1);
  }

  public long size() {
    return end - start;
  }

  /** Gives the first and the last position. */
  public String partName() {
    return String.format(Locale.ROOT, "part-%012d-%012d.parquet", start, end - 1);
  }

  public static Optional<RunRange> ofPartName(String name) {
    Matcher matcher = PART_NAME.matcher(name);
    return matcher.matches()
        ? Optional.of(
            new RunRange(Long.parseLong(matcher.group(1)), Long.parseLong(matcher.group(2)) + 1))
        : Optional.empty();
  }
}
