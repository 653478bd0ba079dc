package org.faultfunnel.job.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.NumberCells;

/** Gives each row of a scenario table its run number, and refuses one that is repeated. */
final class RunNumbers {
  /** A sparse bit set, 64 run numbers to an entry. */
  private final Map<Long, Long> words = new HashMap<>();

  private final Set<String> ids = new HashSet<>();
  private long rows;

  /**
   * The row's own number, or else its place among the rows.
   *
   * @param cell that of the column {@code run}; negative if there is none
   */
  long next(TableRow row, int cell) {
    if (cell >= 0 && (rows == 0 ? isWord(row.text(cell)) : areIds())) {
      claimId(row.text(cell), row.position());
      return claim(rows, row.position());
    }
    return claim(cell < 0 ? rows : row.run(cell), row.position());
  }

  /** Whether the column {@code run} holds text ids. Its first cell decides. */
  boolean areIds() {
    return !ids.isEmpty();
  }

  private static boolean isWord(String text) {
    return !NumberCells.isNumber(text) && !NumberCells.meansEmpty(text);
  }

  private void claimId(String id, String position) {
    if (id.isEmpty()) {
      throw new BadInputException(position + ": run is empty. Give the row an id, or remove it.");
    }
    if (!ids.add(id)) {
      throw new BadInputException(
          "%s: run '%s' is in an earlier row too. Give each row its own id.", position, id);
    }
  }

  private long claim(long run, String position) {
    if (run < 0) {
      throw NumberCells.badRun(Long.toString(run), position);
    }
    long seen = words.getOrDefault(run / Long.SIZE, 0L);
    long bit = 1L << (run % Long.SIZE);
    if ((seen & bit) != 0) {
      throw new BadInputException(
          "%s: run %d is in an earlier row too. Give each row its own number, or leave the column out.",
          position, run);
    }
    words.put(run / Long.SIZE, seen | bit);
    rows++;
    return run;
  }
}
