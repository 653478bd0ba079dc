package org.faultfunnel.analysis;

import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;

/** Consecutive stored runs, column by column. */
public interface Rows {
  int size();

  /** Any column but a text: NaN for a null, and 0 or 1 for a flag. */
  double[] numbers(String column);

  long[] integers(String column);

  /** Empty for a null. */
  String[] texts(String column);

  /** Whether each run has this outcome. */
  default boolean[] are(Outcome outcome) {
    String[] outcomes = texts(ResultColumns.OUTCOME);
    boolean[] flags = new boolean[size()];
    for (int row = 0; row < flags.length; row++) {
      flags[row] = outcome.key().equals(outcomes[row]);
    }
    return flags;
  }
}
