package org.faultfunnel.job.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.NumberCells;
import org.jspecify.annotations.Nullable;

/** One row of a workbook's sheet. A cell that was never touched is null, or beyond the list. */
record SheetRow(String position, List<@Nullable Cell> cells, SheetMarkup markup)
    implements TableRow {
  /** A range that is pinned at its top only grows as it is filled down, and numbers the rows. */
  private static final Pattern AGGREGATE =
      Pattern.compile(
          "(SUBTOTAL|AGGREGATE|SUM|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|(_xlfn\\.)?STDEV[.A-Z]*)\\((\\d+, ?)*"
              + "\\$?(?<column>[A-Z]+)(?<pin>\\$?)\\d+:\\$?\\k<column>\\k<pin>\\d+\\)");

  @Override
  public double number(int index, String column) {
    Cell cell = calculated(index);
    return cell == null ? Double.NaN : SheetCells.number(cell, column, position);
  }

  @Override
  public String text(int index) {
    Cell cell = calculated(index);
    return cell == null ? "" : SheetCells.text(cell);
  }

  boolean isEmpty() {
    return IntStream.range(0, cells.size()).allMatch(this::isEmpty);
  }

  boolean isEmpty(int index) {
    Cell cell = cell(index);
    return cell == null || (NumberCells.trim(cell.getText()).isEmpty() && !lacksValue(cell));
  }

  boolean hasFormula() {
    return cells.stream().anyMatch(cell -> cell != null && cell.getFormula() != null);
  }

  /** A cell whose whole formula sums up a range of its own column, such as =SUM(B2:B9) in B10. */
  Optional<Cell> summary() {
    return cells.stream().filter(cell -> cell != null && sumsUpItsColumn(cell)).findFirst();
  }

  private static boolean sumsUpItsColumn(Cell cell) {
    Matcher call = AGGREGATE.matcher(Objects.requireNonNullElse(cell.getFormula(), ""));
    return call.matches()
        && call.group("column").equals(CellAddress.convertNumToColString(cell.getColumnIndex()));
  }

  private @Nullable Cell cell(int index) {
    return index < cells.size() ? cells.get(index) : null;
  }

  private @Nullable Cell calculated(int index) {
    Cell cell = cell(index);
    if (cell != null && lacksValue(cell)) {
      throw new BadInputException(
          "%s: the formula =%s in cell %s was saved without being calculated. Recalculate and save"
              + " the workbook in a spreadsheet program, or write the value itself.",
          position, cell.getFormula(), cell.getAddress());
    }
    return cell;
  }

  /** Libraries store nothing for a formula's value, or a 0. */
  private boolean lacksValue(Cell cell) {
    if (cell.getFormula() == null) {
      return false;
    }
    if (cell.getValue() == null) {
      return cell.getRawValue() == null || !markup.givesText(cell.getAddress().toString());
    }
    return markup.awaitsCalculation()
        && cell.getValue() instanceof BigDecimal value
        && value.signum() == 0;
  }
}
