package org.faultfunnel.analysis;

import java.util.Set;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.sampling.Allocation;
import org.faultfunnel.sampling.Plan;

/** What the runs of each stratum showed, for planning the next round. */
public final class StratumTally implements Scan<StratumTally> {
  private final Plan plan;
  private final long[] runs;
  private final long[] violated;
  private final long[] innerViolated;

  public StratumTally(Plan plan) {
    this.plan = plan;
    runs = new long[plan.strata().size()];
    violated = new long[runs.length];
    innerViolated = new long[runs.length];
  }

  @Override
  public Set<String> columns() {
    return Set.of(ResultColumns.RUN, ResultColumns.OUTCOME);
  }

  @Override
  public void add(Rows rows) {
    long[] run = rows.integers(ResultColumns.RUN);
    boolean[] isHeld = rows.are(Outcome.HELD);
    boolean[] isInner = rows.are(Outcome.INNER_VIOLATED);
    for (int row = 0; row < rows.size(); row++) {
      int stratum = plan.stratum(run[row]);
      runs[stratum]++;
      violated[stratum] += isHeld[row] || isInner[row] ? 0 : 1;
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
