package org.faultfunnel.job.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.Suggestions;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.NumberRange;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.text.Figures;
import org.jspecify.annotations.Nullable;

/** What the rows of a user's table mean for a job, whatever the file's format. */
public final class ScenarioTable {
  private static final int ABSENT = -1;

  /**
   * Where one value of a scenario comes from.
   *
   * @param cell its place in the header, or ABSENT
   * @param fallback its value without a cell; NaN if there is none
   * @param field null for a parameter
   */
  private record Source(
      String name, int cell, double fallback, @Nullable FaultField field, boolean isNoiseSeed) {}

  private final List<Source> sources;
  private final List<String> names;
  private final int runColumn;
  private final Map<String, Integer> labelCells = new LinkedHashMap<>();
  private final Optional<String> nameForIds;
  private final String location;

  private ScenarioTable(
      List<Source> sources, List<String> names, ColumnNames known, String location) {
    this.sources = List.copyOf(sources);
    this.names = names;
    this.location = location;
    runColumn = names.indexOf(ResultColumns.RUN);
    names.stream()
        .filter(known::isLabel)
        .forEach(name -> labelCells.put(name, names.indexOf(name)));
    nameForIds =
        Stream.of("id", "run_id", "run_label")
            .filter(name -> known.isLabel(name) && !names.contains(name))
            .findFirst();
  }

  /** Matches the names of one scenario's numbers to the job. There are no labels among them. */
  public static ScenarioTable ofNumbers(Loop loop, List<String> header, String location) {
    ScenarioTable table = of(loop, header, location);
    if (!table.labelCells.isEmpty()) {
      List<String> allowed = table.sources.stream().map(Source::name).toList();
      String label = table.labelCells.keySet().iterator().next();
      throw new BadInputException(location + ": " + Suggestions.unknown("column", label, allowed));
    }
    return table;
  }

  /**
   * Matches a header to the job.
   *
   * @param location the file, and the header's line if it has one, for errors
   * @throws BadInputException if a column is unknown or repeated, or a drawn parameter has none
   */
  public static ScenarioTable of(Loop loop, List<String> header, String location) {
    ColumnNames known = new ColumnNames(loop);
    List<String> names = known.resolve(header, location);
    if (names.stream().anyMatch(known::isLabel)
        && names.stream().allMatch(name -> name.isEmpty() || known.isLabel(name))) {
      throw new BadInputException(
          location
              + ": the table has only ids and notes. Add the faults' times or the parameters.");
    }
    List<Source> sources = new ArrayList<>();
    for (ScenarioLayout.Column column : new ScenarioLayout(loop).columns()) {
      Source source =
          new Source(
              column.name(),
              names.indexOf(column.name()),
              fallback(column),
              column.field(),
              column.isNoiseSeed());
      if (source.field() == null
          && !source.isNoiseSeed()
          && source.cell() == ABSENT
          && Double.isNaN(source.fallback())) {
        throw missing(source, location);
      }
      sources.add(source);
    }
    return new ScenarioTable(sources, names, known, location);
  }

  /** The scenario columns that the table sets, in the order of the {@link ScenarioLayout}. */
  List<String> suppliedColumns() {
    return sources.stream().filter(source -> source.cell() != ABSENT).map(Source::name).toList();
  }

  /** The places in the header of the {@link #suppliedColumns}. No other cell is ever read. */
  int[] suppliedCells() {
    return sources.stream().mapToInt(Source::cell).filter(cell -> cell != ABSENT).toArray();
  }

  /** The place of {@code run} in the header; −1 if the rows are to be numbered from 0. */
  int runColumn() {
    return runColumn;
  }

  /** Whether each run has a number or an id, so that a row without anything is no run. */
  public boolean identifiesRows() {
    return runColumn >= 0 || labelCells.keySet().stream().anyMatch(LabelHeadings::isId);
  }

  /** The places in the header of ids and notes, by their names in results. */
  Map<String, Integer> labelCells() {
    return Collections.unmodifiableMap(labelCells);
  }

  /** The label that takes text from the column {@code run}, which in results holds numbers. */
  String nameForIds(String position) {
    String problem = ": run holds text. Give it another heading, such as 'case'.";
    return nameForIds.orElseThrow(() -> new BadInputException(position + problem));
  }

  /** A warning for each label whose heading may be a slip for a column that the table lacks. */
  List<String> labelWarnings() {
    List<String> absent =
        sources.stream().filter(source -> source.cell() == ABSENT).map(Source::name).toList();
    String warning = "%s: the column %s is read as text, and sets nothing. Did you mean '%s'?";
    List<String> warnings = new ArrayList<>();
    for (String label : labelCells.keySet()) {
      Suggestions.nearest(label, absent)
          .ifPresent(near -> warnings.add(warning.formatted(location, label, near)));
    }
    return warnings;
  }

  Scenario scenario(long run, TableRow row) {
    double[] cells = new double[names.size()];
    for (Source source : sources) {
      if (source.cell() != ABSENT) {
        cells[source.cell()] = row.number(source.cell(), source.name());
      }
    }
    return scenario(run, cells, row.position());
  }

  /**
   * One row's scenario, without labels. That no run number is repeated is for the caller to check.
   *
   * @param cells one for each column of the header, NaN where empty
   * @param position the file and the line or row, for errors
   * @throws BadInputException if a value is missing, out of its range, or of a fault that has no
   *     time in any row
   */
  public Scenario scenario(long run, double[] cells, String position) {
    double[] values = new double[sources.size()];
    Arrays.fill(values, Double.NaN);
    boolean applies = true;
    Source absentTime = null;
    for (int i = 0; i < values.length; i++) {
      Source source = sources.get(i);
      double value = source.cell() == ABSENT ? source.fallback() : cells[source.cell()];
      if (source.field() == FaultField.TIME) {
        // The layout has the parameters first, and each fault's time before its other fields.
        applies = !Double.isNaN(value);
        absentTime = !applies && source.cell() == ABSENT ? source : null;
      } else if (absentTime != null && source.cell() != ABSENT && !Double.isNaN(value)) {
        throw new BadInputException(
            "%s: %s is %s, but without a column %s this fault occurs in no run. Add that column,"
                + " or remove %2$s.",
            position, source.name(), value, absentTime.name());
      }
      if (source.isNoiseSeed()) {
        values[i] = noiseSeed(source.cell() == ABSENT ? (double) run : value, position);
      } else if (applies) {
        values[i] = checked(source, Double.isNaN(value) ? source.fallback() : value, position);
      }
    }
    return new Scenario(run, values, 1);
  }

  private static double fallback(ScenarioLayout.Column column) {
    Fault fault = column.fault();
    if (fault != null && column.field() == FaultField.TIME && fault.probability() < 1) {
      return Double.NaN;
    }
    return column.quantity() instanceof Quantity.Fixed fixed ? fixed.value() : Double.NaN;
  }

  private static double noiseSeed(double value, String position) {
    if (!(value >= 0 && value < ScenarioLayout.NOISE_SEEDS && value == Math.rint(value))) {
      throw new BadInputException(
          "%s: %s is %s. Give a whole number from 0 to 2^53 − 1. Without that column, it is the run's number.",
          position,
          ScenarioLayout.NOISE_SEED,
          Double.isNaN(value) ? "empty" : Figures.exact(value));
    }
    return Math.abs(value); // −0 is 0.
  }

  private static double checked(Source source, double value, String position) {
    if (Double.isNaN(value)) {
      throw missing(source, position);
    }
    FaultField field = source.field();
    NumberRange range = field == null ? NumberRange.ANY : field.range();
    if (!range.contains(value)) {
      String orNone = field == FaultField.TIME ? ", or none if the fault does not occur" : "";
      throw new BadInputException(
          "%s: %s is %s. Give a number %s%s.", position, source.name(), value, range, orNone);
    }
    return value;
  }

  private static BadInputException missing(Source source, String position) {
    String problem = source.cell() == ABSENT ? "has no column" : "is empty or NaN";
    String remedy = source.cell() == ABSENT ? "Add the column" : "Give a number";
    String orNone =
        source.field() == null ? "" : ", or empty the fault's time if it does not occur";
    return new BadInputException(
        "%s: %s %s, and the job has no constant for it. %s%s.",
        position, source.name(), problem, remedy, orNone);
  }
}
