package org.faultfunnel.job.table;

import static org.faultfunnel.job.table.WorkbookParts.WORKBOOK;
import static org.faultfunnel.job.table.WorkbookParts.attribute;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * What fastexcel does not tell of a sheet, and without which a cell that shows a fault's time may
 * read as empty or 0, or a row of totals as a run.
 */
final class SheetMarkup {
  private final List<CellRangeAddress> merged = new ArrayList<>();
  private final List<CellRangeAddress> totals = new ArrayList<>();
  private final Set<String> textFormulas = new HashSet<>();
  private boolean awaitsCalculation;
  private boolean calculatesManually;

  /** {@code sheetId} is that of the sheet's relation to the workbook. */
  SheetMarkup(byte[] workbook, String sheetId) throws IOException {
    try (WorkbookParts parts = new WorkbookParts(workbook)) {
      parts.eachElement(WORKBOOK, this::note);
      String sheet = parts.linked(WORKBOOK, "worksheet").getOrDefault(sheetId, "a sheet");
      parts.eachElement(sheet, this::note);
      for (String table : parts.linked(sheet, "table").values()) {
        parts.eachElement(table, this::note);
      }
    }
  }

  List<CellRangeAddress> merged() {
    return merged;
  }

  /** The cells of an Excel table's total row, if this row, counted from 1, has one. */
  Optional<CellRangeAddress> totalsIn(int row) {
    return totals.stream().filter(range -> range.getLastRow() == row - 1).findFirst();
  }

  /** Whether the formula in a cell such as B2 gives text, which may well be empty. */
  boolean givesText(String cell) {
    return textFormulas.contains(cell);
  }

  /** Whether it was saved by a library, which leaves formulas for a spreadsheet to calculate. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  /** Whether a formula keeps its value when the cells that it reads change. */
  boolean calculatesManually() {
    return calculatesManually;
  }

  private void note(XMLStreamReader element) {
    switch (element.getLocalName()) {
      case "calcPr", "sheetCalcPr" -> {
        awaitsCalculation |= attribute(element, "fullCalcOnLoad").matches("1|true");
        calculatesManually |= attribute(element, "calcMode").equals("manual");
      }
      case "mergeCell" -> merged.add(CellRangeAddress.valueOf(attribute(element, "ref")));
      case "c" -> {
        if (attribute(element, "t").equals("str")) {
          textFormulas.add(attribute(element, "r"));
        }
      }
      case "table" -> {
        if (attribute(element, "totalsRowCount").equals("1")) {
          CellRangeAddress table = CellRangeAddress.valueOf(attribute(element, "ref"));
          int row = table.getLastRow();
          totals.add(new CellRangeAddress(row, row, table.getFirstColumn(), table.getLastColumn()));
        }
      }
      default -> {}
    }
  }
}
