package org.faultfunnel.job;

import java.util.HashMap;
import java.util.Map;

/** The run numbers that a scenario table has used so far. */
public final class RunNumbers {
  /** A sparse bit set, 64 run numbers to an entry. */
  private final Map<Long, Long> words = new HashMap<>();

  /** Throws {@link BadInputException} if an earlier row has this number. */
  public void claim(long run, String position) {
    long seen = words.getOrDefault(run / Long.SIZE, 0L);
    long bit = 1L << (run % Long.SIZE);
    if ((seen & bit) != 0) {
      throw new BadInputException(
          "%s: run %d is in an earlier row too. Give each row its own number, or leave the column out."
              .formatted(position, run));
    }
    words.put(run / Long.SIZE, seen | bit);
  }
}
