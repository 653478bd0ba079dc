package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.simulation.KernelCache;

/**
 * What a task needs to simulate and judge scenarios.
 *
 * @param campaignRuns which decides the kind of kernel, so that the campaign's warm one serves
 * @param seed of the fresh draws
 */
record Simulator(Loop loop, long campaignRuns, long seed, Criteria criteria, FaultSets sets)
    implements Serializable {
  BitSet setOf(Scenario scenario) {
    return sets.withoutCertain(sets.events().occurring(scenario));
  }

  List<Simulated> observe(List<Scenario> sought) {
    List<Simulated> results = new ArrayList<>();
    simulate(sought.iterator(), Source.SOUGHT).forEachRemaining(results::add);
    return results;
  }

  Tally tally(Iterator<Scenario> fresh) {
    Tally tally = new Tally(criteria, Tally.MOST_SETS);
    simulate(fresh, Source.FRESH).forEachRemaining(run -> tally.add(setOf(run.scenario()), run));
    return tally;
  }

  private Iterator<Simulated> simulate(Iterator<Scenario> scenarios, Source source) {
    return KernelCache.of(loop, campaignRuns).simulate(scenarios, criteria.observer(loop, source));
  }
}
