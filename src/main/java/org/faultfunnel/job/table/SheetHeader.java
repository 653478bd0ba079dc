package org.faultfunnel.job.table;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.CsvLines;
import org.faultfunnel.job.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * The row of a sheet that names the columns.
 *
 * @param rowsAbove how many of the stored rows precede it
 * @param fitsJob whether it names a column of the job
 */
record SheetHeader(Sheet sheet, int rowsAbove, List<String> headings, boolean fitsJob) {
  /** Those of the sheets that hold anything, or of the named sheet alone. */
  static List<SheetHeader> all(
      ReadableWorkbook workbook, @Nullable String named, ColumnNames names, String location)
      throws IOException {
    List<String> sheets = workbook.getSheets().map(Sheet::getName).toList();
    if (named != null && !sheets.contains(named)) {
      throw new BadInputException(location + ": " + Suggestions.unknown("sheet", named, sheets));
    }
    List<SheetHeader> headers = new ArrayList<>();
    for (Sheet sheet : workbook.getSheets().toList()) {
      if (named == null || named.equals(sheet.getName())) {
        find(sheet, names).ifPresent(headers::add);
      }
    }
    return headers;
  }

  /** The only one that can be meant. */
  static SheetHeader choose(List<SheetHeader> all, boolean isNamed, String location) {
    if (all.isEmpty()) {
      throw TableScenarios.empty(location);
    }
    List<SheetHeader> fitting = all.stream().filter(SheetHeader::fitsJob).toList();
    List<SheetHeader> candidates = fitting.isEmpty() ? all : fitting;
    if (candidates.size() > 1) {
      throw new BadInputException(
          "%s: the scenarios may be on any of the sheets %s. Name one, as in '%s#%s'.",
          location,
          listed(candidates),
          location,
          Collections.min(candidates, Comparator.comparing(SheetHeader::isHidden)).sheet.getName());
    }
    SheetHeader only = candidates.get(0);
    if (!isNamed && only.isHidden()) {
      List<SheetHeader> visible = all.stream().filter(each -> !each.isHidden()).toList();
      throw new BadInputException(
          "%s: the sheet '%s' is hidden, and no visible one names a column of the job.%s If the"
              + " hidden one is meant, name it, as in '%1$s#%2$s'.",
          location,
          only.sheet.getName(),
          visible.isEmpty() ? "" : " Check the headings of " + listed(visible) + ".");
    }
    return only;
  }

  static String listed(List<SheetHeader> headers) {
    return headers.stream()
        .map(each -> "'" + each.sheet.getName() + (each.isHidden() ? "' (hidden)" : "'"))
        .collect(joining(", "));
  }

  private boolean isHidden() {
    return sheet.getVisibility() != SheetVisibility.VISIBLE;
  }

  /** As in CSV: the first row that names a column of the job, or else the widest. */
  private static Optional<SheetHeader> find(Sheet sheet, ColumnNames names) throws IOException {
    List<SheetHeader> seen = new ArrayList<>();
    try (Stream<Row> rows = sheet.openStream()) {
      for (Row row : rows.limit(CsvHeader.SEARCHED_LINES).toList()) {
        List<String> texts =
            CsvLines.withoutEmptyEnd(
                row.stream().map(cell -> cell == null ? "" : SheetCells.text(cell)).toList());
        boolean fitsJob = texts.stream().anyMatch(text -> names.find(text).isPresent());
        seen.add(new SheetHeader(sheet, seen.size(), texts, fitsJob));
      }
    }
    Optional<SheetHeader> widest =
        seen.stream()
            .filter(header -> !header.headings.isEmpty())
            .max(Comparator.comparingInt(header -> header.headings.size()));
    return seen.stream().filter(SheetHeader::fitsJob).findFirst().or(() -> widest);
  }
}
