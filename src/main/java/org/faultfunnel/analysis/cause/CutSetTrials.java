package org.faultfunnel.analysis.cause;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.faultfunnel.analysis.Chunks;
import org.faultfunnel.analysis.Failure;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.model.Events;
import org.faultfunnel.model.Loop;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;
import org.faultfunnel.statistics.ClopperPearson;
import org.faultfunnel.statistics.Estimate;

/** What fresh scenarios with just one set of events showed. */
record CutSetTrials(int runs, int violated, int unresolved, boolean exact) implements Serializable {
  /** Spark spends some milliseconds on a task, so a few sets share one. */
  private static final int MOST_TASKS = 16;

  /** Simulates this many scenarios for each set, or one where nothing is drawn. */
  static Map<BitSet, CutSetTrials> of(
      StoredRuns stored, Failure failure, List<BitSet> sets, int runs, long seed) {
    Loop loop = stored.job().loop();
    List<CutSetTrials> results =
        Chunks.distribute(
            stored,
            sets,
            MOST_TASKS,
            (kernel, own) -> simulate(kernel, failure, loop, own, runs, seed));
    Map<BitSet, CutSetTrials> bySet = new LinkedHashMap<>();
    sets.forEach(set -> bySet.put(set, results.get(bySet.size())));
    return bySet;
  }

  /** Two-sided at 95 %. An unresolved run counts against the upper bound only. */
  Estimate conditional() {
    if (exact) {
      return new Estimate(violated, violated, violated + unresolved);
    }
    return new Estimate(
        (double) violated / runs,
        ClopperPearson.lower(violated, runs, Estimate.EACH_SIDE_OF_95_PERCENT),
        ClopperPearson.upper(violated + unresolved, runs, Estimate.EACH_SIDE_OF_95_PERCENT));
  }

  private static List<CutSetTrials> simulate(
      Kernel kernel, Failure failure, Loop loop, List<BitSet> sets, int runs, long seed) {
    Sampler sampler = new Sampler(loop, seed);
    Events events = new Events(loop);
    List<CutSetTrials> results = new ArrayList<>();
    for (BitSet set : sets) {
      boolean exact = events.isFixed(set);
      LongStream numbers = LongStream.range(0, exact ? 1 : runs);
      List<Failure.Judgement> outcomes =
          failure.simulate(kernel, numbers.mapToObj(run -> sampler.draw(run, set, 1)).toList());
      int violated = Collections.frequency(outcomes, Failure.Judgement.FAILS);
      int unresolved = Collections.frequency(outcomes, Failure.Judgement.UNDECIDED);
      results.add(new CutSetTrials(outcomes.size(), violated, unresolved, exact));
    }
    return results;
  }
}
