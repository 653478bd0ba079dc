package org.faultfunnel.job;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faultfunnel.model.Fault;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Quantity;
import org.faultfunnel.model.ResultColumns;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.model.ScenarioLayout;
import org.jspecify.annotations.Nullable;

/** What the rows of a user's table mean for a job, whatever the file's format. */
public final class ScenarioTable implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int ABSENT = -1;

  /**
   * Where one value of a scenario comes from.
   *
   * @param cell its place in the header, or ABSENT
   * @param fallback its value without a cell; NaN if there is none
   * @param field null for a parameter
   */
  private record Source(String name, int cell, double fallback, @Nullable FaultField field)
      implements Serializable {}

  private final List<Source> sources;
  private final int runColumn;

  private ScenarioTable(List<Source> sources, int runColumn) {
    this.sources = List.copyOf(sources);
    this.runColumn = runColumn;
  }

  /**
   * Matches a header to the job.
   *
   * @param location the file, and the header's line if it has one, for errors
   * @throws BadInputException if a column is unknown or repeated, or a drawn parameter has none
   */
  public static ScenarioTable of(Loop loop, List<String> header, String location) {
    List<String> names = new ColumnNames(loop).resolve(header, location);
    List<Source> sources = new ArrayList<>();
    for (ScenarioLayout.Column column : new ScenarioLayout(loop).columns()) {
      Source source =
          new Source(column.name(), names.indexOf(column.name()), fallback(column), column.field());
      if (source.field() == null && source.cell() == ABSENT && Double.isNaN(source.fallback())) {
        throw missing(source, location);
      }
      sources.add(source);
    }
    return new ScenarioTable(sources, names.indexOf(ResultColumns.RUN));
  }

  /** The scenario columns that the table sets, in the order of the {@link ScenarioLayout}. */
  public List<String> suppliedColumns() {
    return sources.stream().filter(source -> source.cell() != ABSENT).map(Source::name).toList();
  }

  /** The places in the header of the {@link #suppliedColumns}. No other cell is ever read. */
  public int[] suppliedCells() {
    return sources.stream().mapToInt(Source::cell).filter(cell -> cell != ABSENT).toArray();
  }

  /** The place of {@code run} in the header; −1 if the rows are to be numbered from 0. */
  public int runColumn() {
    return runColumn;
  }

  /**
   * One row's scenario. That no run number is repeated is for the caller to check.
   *
   * @param cells one for each column of the header, NaN where empty
   * @param position the file and the line or row, for errors
   * @throws BadInputException if a value is missing, out of its range, or of a fault that has no
   *     time in any row
   */
  public Scenario scenario(long run, double[] cells, String position) {
    if (run < 0) {
      throw badRun(Long.toString(run), position);
    }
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
            ("%s: %s is %s, but without a column %s this fault occurs in no run. Add that column,"
                    + " or remove %2$s.")
                .formatted(position, source.name(), value, absentTime.name()));
      }
      if (applies) {
        values[i] = checked(source, Double.isNaN(value) ? source.fallback() : value, position);
      }
    }
    return new Scenario(run, values, 1);
  }

  /** The error for a cell that is no run number. */
  public static BadInputException badRun(String text, String position) {
    return new BadInputException(
        "%s: run is '%s'. Give a whole number from 0 to %d, or leave the column out."
            .formatted(position, text, Long.MAX_VALUE));
  }

  private static double fallback(ScenarioLayout.Column column) {
    Fault fault = column.fault();
    if (fault != null && column.field() == FaultField.TIME && fault.probability() < 1) {
      return Double.NaN;
    }
    return column.quantity() instanceof Quantity.Fixed fixed ? fixed.value() : Double.NaN;
  }

  private static double checked(Source source, double value, String position) {
    if (Double.isNaN(value)) {
      throw missing(source, position);
    }
    FaultField field = source.field();
    Range range = field == null ? Range.ANY : Range.of(field);
    if (!range.contains(value)) {
      throw new BadInputException(
          "%s: %s is %s. Give a number %s%s."
              .formatted(
                  position,
                  source.name(),
                  value,
                  range,
                  field == FaultField.TIME ? ", or none if the fault does not occur" : ""));
    }
    return value;
  }

  private static BadInputException missing(Source source, String position) {
    return new BadInputException(
        "%s: %s %s, and the job has no constant for it. %s%s."
            .formatted(
                position,
                source.name(),
                source.cell() == ABSENT ? "has no column" : "is empty or NaN",
                source.cell() == ABSENT ? "Add the column" : "Give a number",
                source.field() == null ? "" : ", or empty the fault's time if it does not occur"));
  }
}
