package org.faultfunnel.report.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/** A table of plain text for the templates. Its size is bounded, whatever the job. */
public final class Table {
  public static final int MOST_ROWS = 100;
  private static final int MOST_CHARACTERS = 600;
  private static final String NOTHING = "–";

  /** What a cell has beside its words. */
  public sealed interface Extra {}

  /** The address is relative to the page. */
  public record Link(String address) implements Extra {}

  /** They unfold below the row, which has at most one such cell. */
  public record Commands(List<Replays.Command> lines) implements Extra {}

  /** An estimate and its upper bound, as shares of a limit. */
  public record Bar(double estimate, double upper) implements Extra {}

  /**
   * One entry.
   *
   * @param style classes of the style sheet
   * @param note smaller text below it; or empty
   */
  public record Cell(String text, String style, String note, @Nullable Extra extra) {
    public Cell {
      text = shortened(text, MOST_CHARACTERS);
      note = shortened(note, MOST_CHARACTERS);
    }

    public Cell(String text, String style, String note) {
      this(text, style, note, null);
    }

    public Cell noting(String other) {
      return new Cell(text, style, other, extra);
    }

    public Cell with(Extra other) {
      return new Cell(text, style, note, other);
    }

    public Cell replayedBy(Replays.Command... commands) {
      return with(new Commands(List.of(commands)));
    }
  }

  private final List<String> headings = new ArrayList<>();
  private final List<List<Cell>> rows = new ArrayList<>();
  private int omitted;

  public Table(String... headings) {
    addColumns(headings);
  }

  /** Only before the first row. */
  public void addColumns(String... more) {
    headings.addAll(List.of(more));
  }

  /** Cells beyond the last heading are left out. */
  public void add(Cell... cells) {
    if (rows.size() < MOST_ROWS) {
      rows.add(Arrays.asList(cells).subList(0, headings.size()));
    } else {
      omitted++;
    }
  }

  /** Each is aligned like its column. */
  public List<Cell> headings() {
    List<Cell> cells = new ArrayList<>();
    for (String heading : headings) {
      boolean numeric =
          !rows.isEmpty() && rows.get(0).get(cells.size()).style().startsWith("number");
      cells.add(numeric ? figure(heading) : text(heading));
    }
    return cells;
  }

  public List<List<Cell>> rows() {
    return rows;
  }

  public int omitted() {
    return omitted;
  }

  /** Marks the cut with an ellipsis. */
  public static String shortened(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most)) + "…";
  }

  public static Cell text(String text) {
    return new Cell(text, "text", "");
  }

  public static Cell code(String text) {
    return new Cell(text, "code", "");
  }

  public static Cell status(String text, StatusColour colour) {
    return new Cell(text, "status " + colour.style(), "");
  }

  public static Cell verdict(Verdict.Kind kind) {
    return status(kind.name(), StatusColour.of(kind));
  }

  public static Cell figure(String text) {
    return new Cell(text, "number", "");
  }

  public static Cell count(long count) {
    return figure(Figures.count(count));
  }

  /** With no separators, as {@code --run} takes it. */
  public static Cell run(long run) {
    return figure(Long.toString(run));
  }

  public static Cell nothing() {
    return figure(NOTHING);
  }

  public static Cell number(double value) {
    return Double.isNaN(value) ? nothing() : figure(Figures.number(value));
  }

  public static Cell probability(double value) {
    return Double.isNaN(value) ? nothing() : figure(Figures.probability(value));
  }

  public static String interval(Estimate estimate) {
    return Double.isNaN(estimate.lower()) || Double.isNaN(estimate.upper())
        ? NOTHING
        : Figures.interval(estimate.lower(), estimate.upper());
  }

  /** With its interval below it. */
  public static Cell probability(Estimate estimate) {
    return Double.isNaN(estimate.value())
        ? nothing()
        : probability(estimate.value()).noting(interval(estimate));
  }
}
