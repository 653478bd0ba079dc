package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.Arrays;
import org.faultfunnel.analysis.Judgement;

/** The scenarios that had just one set of faults: how many of each source, and how they fared. */
final class SetTally implements Serializable {
  private static final int SOURCES = Source.values().length;

  private final long[] runs = new long[SOURCES];

  /** By criterion, and within that by source. */
  private final long[] failed;

  private final long[] undecided;

  SetTally(int criteria) {
    failed = new long[criteria * SOURCES];
    undecided = new long[failed.length];
  }

  void add(Observation run) {
    runs[cell(0, run.source())]++;
    for (int criterion = 0; criterion < failed.length / SOURCES; criterion++) {
      Judgement judgement = run.judgement(criterion);
      if (judgement != Judgement.HOLDS) {
        (judgement == Judgement.FAILS ? failed : undecided)[cell(criterion, run.source())]++;
      }
    }
  }

  void merge(SetTally other) {
    Arrays.setAll(runs, i -> runs[i] + other.runs[i]);
    Arrays.setAll(failed, i -> failed[i] + other.failed[i]);
    Arrays.setAll(undecided, i -> undecided[i] + other.undecided[i]);
  }

  Tries tries(int criterion, Source source) {
    int cell = cell(criterion, source);
    return new Tries(runs[cell(0, source)], failed[cell], undecided[cell]);
  }

  @SuppressWarnings("EnumOrdinal") // Only an index.
  private static int cell(int criterion, Source source) {
    return criterion * SOURCES + source.ordinal();
  }
}
