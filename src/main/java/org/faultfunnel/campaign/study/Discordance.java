package org.faultfunnel.campaign.study;

import java.io.Serializable;
import java.util.Optional;
import org.faultfunnel.analysis.Judgement;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.PairedDifference;

/** The runs in which a case and its baseline part, by one requirement. */
public final class Discordance implements Serializable {
  /** The runs of each pair of judgements: the case's, and then the baseline's. */
  private final long[][] counts = new long[Judgement.values().length][Judgement.values().length];

  private long firstOfCase = Long.MAX_VALUE;
  private long firstOfBaseline = Long.MAX_VALUE;

  @SuppressWarnings("EnumOrdinal") // Only an index.
  void add(long run, Judgement ofCase, Judgement ofBaseline) {
    counts[ofCase.ordinal()][ofBaseline.ordinal()]++;
    if (ofCase == Judgement.FAILS && ofBaseline == Judgement.HOLDS) {
      firstOfCase = Math.min(firstOfCase, run);
    } else if (ofCase == Judgement.HOLDS && ofBaseline == Judgement.FAILS) {
      firstOfBaseline = Math.min(firstOfBaseline, run);
    }
  }

  void merge(Discordance other) {
    for (int row = 0; row < counts.length; row++) {
      for (int column = 0; column < counts.length; column++) {
        counts[row][column] += other.counts[row][column];
      }
    }
    firstOfCase = Math.min(firstOfCase, other.firstOfCase);
    firstOfBaseline = Math.min(firstOfBaseline, other.firstOfBaseline);
  }

  public long onlyCaseFails() {
    return count(Judgement.FAILS, Judgement.HOLDS);
  }

  public long onlyBaselineFails() {
    return count(Judgement.HOLDS, Judgement.FAILS);
  }

  /** The first run that only the case fails. */
  public Optional<Long> exampleOfCase() {
    return Optional.of(firstOfCase).filter(any -> onlyCaseFails() > 0);
  }

  public Optional<Long> exampleOfBaseline() {
    return Optional.of(firstOfBaseline).filter(any -> onlyBaselineFails() > 0);
  }

  /** Each bound takes the undecided runs in the way that moves it outwards. */
  Estimate difference(long runs) {
    long bothOpen = count(Judgement.UNDECIDED, Judgement.UNDECIDED);
    long againstCase =
        bothOpen
            + count(Judgement.UNDECIDED, Judgement.HOLDS)
            + count(Judgement.FAILS, Judgement.UNDECIDED);
    long againstBaseline =
        bothOpen
            + count(Judgement.HOLDS, Judgement.UNDECIDED)
            + count(Judgement.UNDECIDED, Judgement.FAILS);
    return new Estimate(
        PairedDifference.of(onlyCaseFails(), onlyBaselineFails(), runs).value(),
        PairedDifference.of(onlyCaseFails(), onlyBaselineFails() + againstBaseline, runs).lower(),
        PairedDifference.of(onlyCaseFails() + againstCase, onlyBaselineFails(), runs).upper());
  }

  @SuppressWarnings("EnumOrdinal") // Only an index.
  private long count(Judgement ofCase, Judgement ofBaseline) {
    return counts[ofCase.ordinal()][ofBaseline.ordinal()];
  }
}
