package org.faultfunnel.analysis.distribution;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Count;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;

/** The violation probability that shorter campaigns with the same seed would have shown. */
final class Convergence implements Serializable {
  private static final int STAGES = 20;
  private static final long FIRST_STAGE = 10;

  private final Estimator estimator;

  /** The number of runs at each stage; none for a table. */
  private final long[] ends;

  /** The violations that each stage adds to the one before. */
  private final List<Count> violations;

  Convergence(Estimator estimator, long runs) {
    this.estimator = estimator;
    double first = (double) Math.min(FIRST_STAGE, runs);
    double growth = (double) runs / first;
    ends =
        IntStream.range(0, estimator.isRandomSample() ? STAGES : 0)
            .mapToLong(stage -> Math.round(first * StrictMath.pow(growth, stage / (STAGES - 1.0))))
            .map(end -> end == runs ? end : estimator.wholeSample(end))
            .filter(end -> end > 0)
            .distinct()
            .toArray();
    violations = Stream.generate(Count::new).limit(ends.length).toList();
  }

  void add(Rows rows) {
    if (ends.length == 0) {
      return;
    }
    long[] run = rows.integers(ResultColumns.RUN);
    boolean[] violated = rows.are(Outcome.VIOLATED);
    for (int row = 0; row < violated.length; row++) {
      if (violated[row]) {
        int found = Arrays.binarySearch(ends, run[row] + 1);
        violations.get(found >= 0 ? found : -found - 1).add(estimator.cell(run[row]));
      }
    }
  }

  void merge(Convergence other) {
    Merging.each(violations, other.violations, Count::merge);
  }

  List<ResultDistributions.Stage> stages() {
    List<ResultDistributions.Stage> stages = new ArrayList<>();
    Count soFar = new Count();
    for (int stage = 0; stage < ends.length; stage++) {
      soFar.merge(violations.get(stage));
      Estimate estimate =
          estimator.first(ends[stage]).probability(soFar, Estimate.EACH_SIDE_OF_95_PERCENT);
      stages.add(new ResultDistributions.Stage(ends[stage], estimate));
    }
    return List.copyOf(stages);
  }
}
