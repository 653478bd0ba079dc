package org.faultfunnel.analysis;

import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;

/** Reads the outcome column as flags. */
public final class OutcomeFlags {
  private OutcomeFlags() {}

  public static boolean[] are(Rows rows, Outcome outcome) {
    String key = outcome.key();
    String[] texts = rows.texts(ResultColumns.OUTCOME);
    boolean[] flags = new boolean[rows.size()];
    for (int row = 0; row < flags.length; row++) {
      flags[row] = key.equals(texts[row]);
    }
    return flags;
  }
}
