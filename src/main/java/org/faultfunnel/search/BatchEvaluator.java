package org.faultfunnel.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.faultfunnel.analysis.Chunks;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.search.space.Population.Proposal;
import org.faultfunnel.search.space.Trial;
import org.faultfunnel.simulation.Kernel;
import org.jspecify.annotations.Nullable;

/** Simulates whole generations on all cores, and accounts for every run. */
final class BatchEvaluator {
  /** Below this many runs, vector code does not repay its warm-up. */
  private static final int VECTOR_BUDGET = 2000;

  private static final int LEAST_SHARE_OF_A_CORE = 32;
  private static final int KEPT_ASIDE = 100;

  private final Kernel kernel;
  private final Objective objective;
  private final IntConsumer progress;
  private final List<Scenario> setAside = new ArrayList<>();
  private @Nullable Trial best;
  private int simulations;
  private int unresolved;
  private int undefined;

  BatchEvaluator(Loop loop, Objective objective, int budget, IntConsumer progress) {
    kernel = budget < VECTOR_BUDGET ? Kernel.scalar(loop) : Kernel.compile(loop);
    this.objective = objective;
    this.progress = progress;
  }

  int simulations() {
    return simulations;
  }

  /** A result depends on its scenario alone, so the number of cores changes nothing. */
  void evaluate(List<Proposal> proposals) {
    int cores = Runtime.getRuntime().availableProcessors();
    int shares = Math.max(1, Math.min(cores, proposals.size() / LEAST_SHARE_OF_A_CORE));
    List<RunResult> results =
        Chunks.of(proposals.stream().map(Proposal::scenario).toList(), shares).parallelStream()
            .flatMap(own -> kernel.simulate(own).stream())
            .toList();
    IntStream.range(0, results.size()).forEach(i -> recordResult(proposals.get(i), results.get(i)));
    progress.accept(simulations);
  }

  SearchResult result(int tried, BigInteger combinations, boolean cut) {
    SearchResult.Worst worst =
        best == null ? null : new SearchResult.Worst(best.value(), kernel.history(best.scenario()));
    return new SearchResult(
        worst, simulations, tried, combinations, unresolved, undefined, List.copyOf(setAside), cut);
  }

  private void recordResult(Proposal proposal, RunResult result) {
    simulations++;
    boolean resolved = result.outcome() != Outcome.UNRESOLVED;
    double value = resolved ? objective.value(result) : Double.NaN;
    if (Double.isNaN(value)) {
      undefined += resolved ? 1 : 0;
      unresolved += resolved ? 0 : 1;
      if (setAside.size() < KEPT_ASIDE) {
        setAside.add(proposal.scenario());
      }
      return;
    }
    double guidedCost = objective.guidedCost(value, result);
    Trial trial =
        new Trial(proposal.point(), proposal.scenario(), value, objective.cost(value), guidedCost);
    proposal.population().admit(trial);
    if (best == null || trial.cost() < best.cost()) {
      best = trial;
    }
  }
}
