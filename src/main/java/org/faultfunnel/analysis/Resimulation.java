package org.faultfunnel.analysis;

import java.util.Arrays;
import java.util.Set;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.simulation.KernelCache;

/**
 * How many runs a part of the report may simulate. It counts work and not seconds, so that every
 * machine agrees.
 */
public final class Resimulation implements Scan<Resimulation> {
  /** In instructions: about a tenth of a second. */
  private static final double LEAST_WORK = 1e8;

  private static final int RUNS_A_SIMULATION = 100;
  private static final int FEWEST = 60;
  private static final int MOST = 1000;

  private long steps;

  @Override
  public Set<String> columns() {
    return Set.of(ResultColumns.STEPS);
  }

  @Override
  public void add(Rows rows) {
    steps += Arrays.stream(rows.integers(ResultColumns.STEPS), 0, rows.size()).sum();
  }

  @Override
  public Resimulation merge(Resimulation other) {
    steps += other.steps;
    return this;
  }

  /** The instructions of an average run. */
  public double workOfRun(StoredRuns runs) {
    return (double) steps
        / (double) runs.count()
        * KernelCache.of(runs.job().loop(), runs.count()).instructions();
  }

  public int affordable(StoredRuns runs) {
    return (int)
        Math.min(
            MOST,
            Math.max(
                FEWEST,
                Math.max(LEAST_WORK / workOfRun(runs), (double) runs.count() / RUNS_A_SIMULATION)));
  }
}
