package org.faultfunnel.job.table;

import org.faultfunnel.job.NumberCells;

/** One row of a scenario table, in any format. Cells count from 0, as the headings do. */
public interface TableRow {
  /** The file and the line or row, for errors. */
  String position();

  /**
   * NaN for an empty cell.
   *
   * @throws BadInputException if the cell holds no number, naming the column
   */
  double number(int cell, String column);

  /** The cell as its author sees it; empty for an empty cell. */
  String text(int cell);

  /** The cell as a run number, exact over all 64 bits. */
  default long run(int cell) {
    return new NumberCells(false).run(text(cell), position());
  }
}
