package org.faultfunnel.job.table;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a scenario table: what its rows mean in every format. Iterating throws {@link
 * BadInputException} at the first bad row. Columns, labels and warnings are those of the rows read
 * so far.
 */
public abstract class TableScenarios implements Iterator<Scenario>, Closeable {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)((grand |sub-?)?totals?|sum|average|avg|mean|median|std|st(d|d\\.)? ?dev|count"
              + "|summe|gesamt|ergebnis|mittelwert|(total )?number(?= of ))\\.?"
              // Only a count may follow, since "Total loss" and "Mean wind" are runs.
              + "( (of )?(all )?(runs|cases|tests|test cases|rows|scenarios|values?)( \\d+)?)?"
              + "\\h*([:=][\\h\\d.,]*(runs|cases|tests|rows)?|\\(\\d+\\))?");

  final String location;
  private final String unit;
  private final Set<String> columns = new HashSet<>();
  private final Set<String> labels = new LinkedHashSet<>();
  private final Set<String> labelWarnings = new LinkedHashSet<>();
  private final RunNumbers runNumbers = new RunNumbers();
  private final RowIds ids = new RowIds();
  private final LateFaults lateFaults;
  private @Nullable Scenario pending;

  protected final RowTally emptyRuns =
      new RowTally(
          "empty row",
          "counted %s as runs with every cell empty. Remove any that is not meant as a run; a"
              + " column 'run' or 'id' tells them apart.");
  protected final RowTally skippedRows =
      new RowTally(
          "empty row",
          "skipped %s. If one is meant as a run without faults, give it a value in a column 'run'"
              + " or 'id'.");

  /** {@code unit} is what the format numbers: "line" or "row". */
  protected TableScenarios(Loop loop, String location, String unit) {
    this.location = location;
    this.unit = unit;
    lateFaults = new LateFaults(loop);
  }

  /** The next run's scenario, made by {@link #scenario}; null at the end. */
  protected abstract @Nullable Scenario read();

  @Override
  public final boolean hasNext() {
    if (pending == null) {
      pending = read();
    }
    return pending != null;
  }

  @Override
  public final Scenario next() {
    Scenario scenario = hasNext() ? pending : null;
    if (scenario == null) {
      throw new NoSuchElementException();
    }
    pending = null;
    return scenario;
  }

  /** The scenario columns that the table sets. */
  public final Set<String> columns() {
    return Set.copyOf(columns);
  }

  /** The names of its ids and notes, in its order. */
  public final List<String> labels() {
    return List.copyOf(labels);
  }

  /** What was read one way, and may have been meant another. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(labelWarnings);
    Stream.concat(Stream.of(emptyRuns, skippedRows), ids.tallies())
        .flatMap(tally -> tally.warning(location, unit))
        .forEach(warnings::add);
    lateFaults.warning().ifPresent(warnings::add);
    return warnings;
  }

  static BadInputException empty(String location) {
    return new BadInputException(
        location + ": the table is empty. Give a header, then one row for each run.");
  }

  /** Takes note of a header, before its rows. */
  protected final ScenarioTable begin(ScenarioTable table) {
    columns.addAll(table.suppliedColumns());
    labelWarnings.addAll(table.labelWarnings());
    return table;
  }

  protected final Scenario scenario(ScenarioTable table, TableRow row) {
    long run = runNumbers.next(row, table.runColumn());
    Scenario scenario = table.scenario(run, row);
    lateFaults.add(scenario, row.position());
    boolean hasId = runNumbers.areIds() && table.runColumn() >= 0;
    if (!hasId && table.labelCells().isEmpty()) {
      return scenario;
    }
    Map<String, String> texts = new LinkedHashMap<>();
    if (hasId) {
      texts.put(table.nameForIds(row.position()), row.text(table.runColumn()));
    }
    table.labelCells().forEach((name, cell) -> texts.put(name, row.text(cell)));
    texts.forEach((name, text) -> checkForSummary(name, text, row.position()));
    ids.add(texts, row.position());
    labels.addAll(texts.keySet());
    return scenario.withLabels(Collections.unmodifiableMap(texts));
  }

  /** Where text is allowed, a spreadsheet's row of totals would pass for a run. */
  private void checkForSummary(String label, String text, String position) {
    if (!SUMMARY.matcher(text).matches()) {
      return;
    }
    if (LabelHeadings.isId(label)) {
      throw new BadInputException(
          "%s: '%s' looks like a row of totals. Remove the row, or if it is a run, give it another id.",
          position, text);
    }
    labelWarnings.add(
        "%s: a row whose %s is '%s' is counted as a run. Remove it if it holds totals."
            .formatted(location, label, text));
  }
}
