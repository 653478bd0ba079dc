package org.faultfunnel.job.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.InputFiles;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** The scenarios on one sheet of a workbook. The packed file is held, and its rows are streamed. */
public final class XlsxScenarios extends TableScenarios {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, false);

  private final ReadableWorkbook workbook;
  private final List<SheetHeader> otherSheets;
  private final List<String> headings;
  private final SheetMarkup markup;
  private final ScenarioTable table;
  private final Stream<Row> stream;
  private final Iterator<Row> rows;
  private final RowTally hidden =
      new RowTally("hidden row", "counted %s as runs. Delete any that is none.");
  private final RowTally uncalculated =
      new RowTally(
          "row",
          "the workbook asks to be recalculated, so the formulas in %s may have stale values."
              + " Recalculate and save it in a spreadsheet program.");

  private final RowTally manual =
      new RowTally(
          "row",
          "the workbook is set to manual calculation, so the formulas in %s may have stale values."
              + " Set calculation to automatic, and save it again.");
  private final RowTally totals =
      new RowTally("total row", "left out %s, which an Excel table marks as such.");

  /** The number of the last row that has been dealt with. */
  private int lastRow;

  /** The next row that holds anything, while the empty rows before it are dealt with. */
  private @Nullable Row ahead;

  /**
   * Reads the header. The caller closes the stream.
   *
   * @param sheet null to take the only sheet that names a column of the job
   */
  public static XlsxScenarios open(
      Loop loop, InputStream input, String location, @Nullable String sheet) throws IOException {
    byte[] saved = InputFiles.readAll(input, location);
    try {
      if (!WorkbookParts.isWorkbook(saved)) {
        throw new BadInputException(
            location
                + ": this is an .ods, .xlsb or .numbers file or an archive, not an .xlsx workbook."
                + " Save the table as .xlsx or CSV.");
      }
      byte[] bytes = WorkbookRepair.of(saved);
      ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), WITH_FORMATS);
      List<SheetHeader> sheets = SheetHeader.all(workbook, sheet, new ColumnNames(loop), location);
      return new XlsxScenarios(
          loop,
          location,
          bytes,
          workbook,
          sheets,
          SheetHeader.choose(sheets, sheet != null, location));
    } catch (IOException | RuntimeException e) {
      throw refusal(location, e);
    }
  }

  private XlsxScenarios(
      Loop loop,
      String file,
      byte[] bytes,
      ReadableWorkbook workbook,
      List<SheetHeader> sheets,
      SheetHeader header)
      throws IOException {
    super(loop, "%s, sheet '%s'".formatted(file, header.sheet().getName()), "row");
    this.workbook = workbook;
    otherSheets = sheets.stream().filter(other -> !other.equals(header)).toList();
    markup = new SheetMarkup(bytes, header.sheet().getId());
    headings = header.headings();
    stream = header.sheet().openStream();
    rows = stream.skip(header.rowsAbove()).iterator();
    lastRow = number(rows.next());
    // A sheet's table may start in any column, and have gaps.
    List<String> names =
        headings.stream().map(text -> text.isEmpty() ? ColumnNames.UNNAMED : text).toList();
    table = begin(ScenarioTable.of(loop, names, position(lastRow)));
    markup.merged().forEach(this::refuseIfInTable);
  }

  @Override
  protected @Nullable Scenario read() {
    try {
      Row row = ahead != null ? ahead : nextFilled();
      if (row == null) {
        return null;
      }
      while (++lastRow < number(row)) {
        if (markup.totalsIn(lastRow).isPresent()) {
          continue;
        }
        if (!table.identifiesRows()) {
          ahead = row;
          emptyRuns.add(Integer.toString(lastRow));
          return scenario(table, new SheetRow(position(lastRow), List.of(), markup));
        }
        skippedRows.add(Integer.toString(lastRow));
      }
      ahead = null;
      return scenario(table, checked(row));
    } catch (RuntimeException e) {
      throw refusal(location, e);
    }
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(super.warnings());
    if (!otherSheets.isEmpty()) {
      warnings.add(
          "%s: no other sheet names a column of the job, so nothing is read from %s."
              .formatted(location, SheetHeader.listed(otherSheets)));
    }
    Stream.of(hidden, uncalculated, manual, totals)
        .flatMap(tally -> tally.warning(location, "row"))
        .forEach(warnings::add);
    return warnings;
  }

  @Override
  public void close() throws IOException {
    stream.close();
    workbook.close();
  }

  /** Empty rows after the last filled one are no runs: a sheet does not show where they end. */
  private @Nullable Row nextFilled() {
    RowTally empty = skippedRows.tentative();
    while (rows.hasNext()) {
      Row row = rows.next();
      Optional<CellRangeAddress> total = markup.totalsIn(number(row));
      if (total.isPresent()) {
        leaveOut(row, total.get());
      } else if (cells(row).isEmpty()) {
        empty.add(Integer.toString(number(row)));
      } else {
        return row;
      }
    }
    skippedRows.takeAll(empty);
    return null;
  }

  private void leaveOut(Row row, CellRangeAddress total) {
    SheetRow cells = cells(row);
    for (int cell = 0; cell < headings.size(); cell++) {
      if (!headings.get(cell).isEmpty()
          && !cells.isEmpty(cell)
          && (cell < total.getFirstColumn() || cell > total.getLastColumn())) {
        throw new BadInputException(
            "%s: this is the total row of an Excel table, but beside it %s is '%s'. Switch the total"
                + " row off, or empty that cell.",
            cells.position(), headings.get(cell), cells.text(cell));
      }
    }
    totals.add(Integer.toString(number(row)));
  }

  private SheetRow checked(Row row) {
    SheetRow cells = cells(row);
    Cell summary = cells.summary().orElse(null);
    if (summary != null) {
      throw new BadInputException(
          "%s: with =%s in cell %s, this looks like a row of totals. Remove the row, or if it is a"
              + " run, write the value itself.",
          cells.position(), summary.getFormula(), summary.getAddress());
    }
    // The first column may hold the row labels that pandas writes.
    for (int cell = 1; cell < row.getCellCount(); cell++) {
      if ((cell >= headings.size() || headings.get(cell).isEmpty()) && !cells.isEmpty(cell)) {
        throw new BadInputException(
            "%s: cell %s holds '%s' but its column has no name. Name it or remove it.",
            cells.position(), new CellAddress(lastRow - 1, cell), cells.text(cell));
      }
    }
    if (headings.get(0).isEmpty() && IntStream.range(1, headings.size()).allMatch(cells::isEmpty)) {
      emptyRuns.add(Integer.toString(lastRow));
    }
    if (row.isHidden()) {
      hidden.add(Integer.toString(lastRow));
    }
    if ((markup.awaitsCalculation() || markup.calculatesManually()) && cells.hasFormula()) {
      (markup.calculatesManually() ? manual : uncalculated).add(Integer.toString(lastRow));
    }
    return cells;
  }

  /** Only the first of merged cells holds the value that they all seem to have. */
  private void refuseIfInTable(CellRangeAddress range) {
    if (range.getLastRow() >= lastRow && range.getFirstColumn() < headings.size()) {
      throw new BadInputException(
          "%s: the cells %s:%s are merged. Unmerge them, and give each its own value.",
          location,
          new CellAddress(range.getFirstRow(), range.getFirstColumn()),
          new CellAddress(range.getLastRow(), range.getLastColumn()));
    }
  }

  private SheetRow cells(Row row) {
    return new SheetRow(position(number(row)), row.getCells(0, row.getCellCount()), markup);
  }

  /** From 1. The library counts from 0 in a file that leaves the numbers out. */
  private static int number(Row row) {
    return row.stream()
        .filter(cell -> cell != null)
        .mapToInt(cell -> cell.getAddress().getRow() + 1)
        .findFirst()
        .orElse(row.getRowNum());
  }

  private String position(int row) {
    return location + ", row " + row;
  }

  private static BadInputException refusal(String location, Exception cause) {
    return cause instanceof BadInputException refusal
        ? refusal
        : new BadInputException(
            "%s: the workbook is damaged, or of a kind that cannot be read (%s). Save it again as"
                + " an ordinary .xlsx, not Strict Open XML, or as CSV.",
            location, cause.getMessage());
  }
}
