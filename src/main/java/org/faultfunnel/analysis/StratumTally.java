package org.faultfunnel.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.sampling.Allocation;
import org.faultfunnel.sampling.Plan;

/** What the runs of each stratum showed, for planning the next round. */
public final class StratumTally implements Scan<StratumTally> {
  private final Plan plan;
  private final Criterion followed;
  private final long[] runs;
  private final long[] violated;
  private final long[] innerViolated;

  /** The failures of {@code followed} count as violations. */
  public StratumTally(Plan plan, Criterion followed) {
    this.plan = plan;
    this.followed = followed;
    runs = new long[plan.strata().size()];
    violated = new long[runs.length];
    innerViolated = new long[runs.length];
  }

  @Override
  public Set<String> columns() {
    return Stream.concat(
            Stream.of(ResultColumns.RUN, ResultColumns.OUTCOME), followed.columns().stream())
        .collect(Collectors.toSet());
  }

  @Override
  public void add(Rows rows) {
    long[] run = rows.integers(ResultColumns.RUN);
    List<Judgement> judgements = followed.judge(rows);
    boolean[] isInner = rows.are(Outcome.INNER_VIOLATED);
    for (int row = 0; row < rows.size(); row++) {
      int stratum = plan.stratum(run[row]);
      runs[stratum]++;
      violated[stratum] += judgements.get(row) == Judgement.HOLDS ? 0 : 1;
      innerViolated[stratum] += isInner[row] ? 1 : 0;
    }
  }

  @Override
  public StratumTally merge(StratumTally other) {
    for (int stratum = 0; stratum < runs.length; stratum++) {
      runs[stratum] += other.runs[stratum];
      violated[stratum] += other.violated[stratum];
      innerViolated[stratum] += other.innerViolated[stratum];
    }
    return this;
  }

  public Allocation.Seen of(int stratum) {
    return new Allocation.Seen(runs[stratum], violated[stratum], innerViolated[stratum]);
  }
}
