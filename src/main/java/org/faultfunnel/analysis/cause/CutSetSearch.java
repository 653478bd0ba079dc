package org.faultfunnel.analysis.cause;

import static org.faultfunnel.analysis.cause.ScenarioReduction.isProperSubset;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.faultfunnel.analysis.Chunks;
import org.faultfunnel.analysis.Failure;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.cause.CutSetCandidates.Suspect;
import org.faultfunnel.analysis.cause.CutSets.CutSet;
import org.faultfunnel.analysis.verdict.BrokenCondition;
import org.faultfunnel.expression.Expression;
import org.faultfunnel.model.Condition;
import org.faultfunnel.model.Events;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Estimate;

/**
 * Finds the minimal sets of events behind the violations, or behind any other {@link Failure}:
 * reduces violated runs, probes the subsets of what that gave, and measures each set on fresh
 * scenarios. See docs/causes.md. All bounds on the work count simulations and not seconds, so the
 * result is the same on any machine.
 */
public final class CutSetSearch {
  /**
   * A phase may simulate one run for so many of the campaign, so that the search stays a small part
   * of the wait.
   */
  private static final int RUNS_A_SIMULATION = 40;

  /**
   * In a small campaign it may execute this many instructions, which takes some tenths of a second.
   */
  private static final double LEAST_WORK = 6e8;

  private static final int LEAST_BUDGET = 200;
  private static final int LEAST_SHARE = 100;
  private static final int AMPLE_BUDGET = 2_000;

  private static final int MOST_BUDGET = 32_000;
  private static final int FIRST_WAVE = 64;
  private static final int SUSPECTS_A_TASK = 256;
  private static final int LEAST_TRIALS = 20;
  private static final int MOST_PROBES = 200;
  private static final int MOST_TRIALS = 2_000;

  /** A superset is listed only if it is shown to be this much more dangerous than its subsets. */
  private static final double AGGRAVATION = 10;

  private static final Condition NO_VIOLATION =
      new Condition(
          new Expression.Name(ResultColumns.margin(0)),
          Requirement.Relation.ABOVE,
          Expression.of(0));

  private final StoredRuns runs;
  private final Failure failure;
  private final Events events;
  private final int budget;
  private final Map<BitSet, Long> examples = new LinkedHashMap<>();
  private long simulations;
  private boolean boundHit;

  /** It gets one of so many {@code shares} of the budget. */
  private CutSetSearch(StoredRuns runs, Failure failure, CutSetCandidates suspects, int shares) {
    this.failure = failure;
    this.runs = runs;
    events = new Events(runs.job().loop());
    double workOfRun = suspects.work.workOfRun(runs);
    int least = (int) Math.max(LEAST_BUDGET, Math.min(AMPLE_BUDGET, LEAST_WORK / workOfRun));
    int whole = (int) Math.max(least, Math.min(MOST_BUDGET, runs.count() / RUNS_A_SIMULATION));
    budget = Math.max(LEAST_SHARE, whole / shares);
  }

  /** Those of the violations. */
  public static Supplier<CutSets> of(SharedPasses passes) {
    Supplier<CutSetCandidates> suspects = suspects(passes, Failure.VIOLATION);
    return () ->
        new CutSetSearch(passes.runs(), Failure.VIOLATION, suspects.get(), 1)
            .search(suspects.get());
  }

  /**
   * Those of each requirement that has failing runs, by its name and in the job's order. Together
   * they get an eighth of the budget of the {@code violations}, whose sets also serve a requirement
   * that only forbids those.
   */
  public static Function<CutSets, Map<String, CutSets>> ofRequirements(SharedPasses passes) {
    StoredRuns runs = passes.runs();
    Map<Condition, Failure> failures = new LinkedHashMap<>();
    runs.job().requirements().stream()
        .map(Requirement::holds)
        .filter(condition -> !condition.equals(NO_VIOLATION))
        .forEach(
            condition ->
                failures.put(
                    condition, new BrokenCondition(condition, runs.job().loop(), runs.columns())));
    Map<Condition, Supplier<CutSetCandidates>> suspects = new LinkedHashMap<>();
    failures.forEach((condition, failure) -> suspects.put(condition, suspects(passes, failure)));
    return violations -> {
      int shares =
          8 * (int) suspects.values().stream().filter(each -> each.get().violated() > 0).count();
      Map<Condition, CutSets> found = new HashMap<>(Map.of(NO_VIOLATION, violations));
      suspects.forEach(
          (condition, own) -> {
            if (own.get().violated() > 0) {
              found.put(
                  condition,
                  new CutSetSearch(
                          runs, Objects.requireNonNull(failures.get(condition)), own.get(), shares)
                      .search(own.get()));
            }
          });
      Map<String, CutSets> byName = new LinkedHashMap<>();
      for (Requirement requirement : runs.job().requirements()) {
        CutSets sets = found.get(requirement.holds());
        if (sets != null && sets.violated() > 0) {
          byName.put(requirement.name(), sets);
        }
      }
      return byName;
    };
  }

  private static Supplier<CutSetCandidates> suspects(SharedPasses passes, Failure failure) {
    Loop loop = passes.runs().job().loop();
    List<String> columns = passes.runs().columns();
    return passes.first(() -> new CutSetCandidates(loop, columns, failure));
  }

  private CutSets search(CutSetCandidates suspects) {
    List<Suspect> list = suspects.list();
    int examined = reduce(list);
    boundHit = examined < suspects.violated();
    List<CutSet> sets = new ArrayList<>();
    if (!runs.estimator().isRandomSample()) {
      for (BitSet set : minimal()) {
        sets.add(new CutSet(events.names(set), Estimate.NONE, Estimate.NONE, example(set)));
      }
    } else {
      probe();
      measure().forEach((set, conditional) -> sets.add(cutSet(set, conditional)));
      sets.sort(Comparator.comparingDouble(set -> -set.probability().value()));
    }
    return new CutSets(List.copyOf(sets), suspects.violated(), examined, simulations, boundHit);
  }

  /** In growing waves, each of which starts from the sets that the earlier ones found. */
  private int reduce(List<Suspect> suspects) {
    Events shipped = events;
    Failure sought = failure;
    int done = 0;
    int firstWave = Math.min(FIRST_WAVE, budget / 4);
    for (int size = firstWave;
        done < suspects.size() && simulations < budget;
        size = Math.min(4 * size, CutSetCandidates.MOST)) {
      // No wave is smaller than the first; otherwise many tiny ones would use up the last budget.
      int end = done;
      for (long cost = simulations;
          end < Math.min(done + size, suspects.size())
              && (cost < budget || end < done + firstWave); ) {
        cost += suspects.get(end++).events().cardinality();
      }
      List<BitSet> known = minimal();
      List<Suspect> wave = suspects.subList(done, end);
      int tasks = 2 + wave.size() / SUSPECTS_A_TASK;
      Chunks.distribute(
              runs,
              wave,
              tasks,
              (kernel, own) -> ScenarioReduction.of(kernel, sought, shipped, own, known))
          .forEach(this::note);
      done = end;
    }
    return done;
  }

  private void note(ScenarioReduction.Result result) {
    simulations += result.simulations();
    examples.putIfAbsent(result.events(), result.run());
  }

  /** A set that was minimal in its runs may have a subset that suffices with other values. */
  private void probe() {
    Set<BitSet> probed = new HashSet<>();
    long end = simulations + budget / 2;
    while (true) {
      Map<BitSet, Long> subsets = new LinkedHashMap<>();
      for (BitSet set : minimal()) {
        set.stream()
            .mapToObj(event -> ScenarioReduction.without(set, event))
            .filter(probed::add)
            .forEach(subset -> subsets.put(subset, example(set)));
      }
      Map<BitSet, CutSetTrials> results =
          simulate(subsets.keySet(), end - simulations, MOST_PROBES, freshSeed(1));
      Set<BitSet> tried = subsets.keySet();
      tried.removeIf(set -> !results.containsKey(set) || results.get(set).violated() == 0);
      if (subsets.isEmpty()) {
        return;
      }
      examples.putAll(subsets);
    }
  }

  /** On scenarios that had no part in finding the sets, so that no selection biases them. */
  private Map<BitSet, Estimate> measure() {
    Map<BitSet, Estimate> listed = new LinkedHashMap<>();
    List<BitSet> minimal = minimal();
    simulate(minimal, budget, MOST_TRIALS, freshSeed(2))
        .forEach((set, trials) -> listed.put(set, trials.conditional()));
    List<BitSet> supersets =
        ordered().stream()
            .filter(set -> !minimal.contains(set) && thresholdToList(set, listed) < 1)
            .toList();
    simulate(supersets, budget / 8, MOST_PROBES, freshSeed(2))
        .forEach(
            (set, trials) -> {
              if (trials.conditional().lower() > thresholdToList(set, listed)) {
                listed.put(set, trials.conditional());
              }
            });
    return listed;
  }

  private static double thresholdToList(BitSet set, Map<BitSet, Estimate> listed) {
    return listed.entrySet().stream()
        .filter(entry -> isProperSubset(entry.getKey(), set))
        .mapToDouble(entry -> AGGRAVATION * entry.getValue().upper())
        .max()
        .orElse(0);
  }

  /** Shares the allowance among the sets, or among the first of them if it is too small. */
  private Map<BitSet, CutSetTrials> simulate(
      Collection<BitSet> sets, long allowance, int most, long seed) {
    List<BitSet> taken = sets.stream().limit(Math.max(0, allowance) / LEAST_TRIALS).toList();
    boundHit |= taken.size() < sets.size();
    if (taken.isEmpty()) {
      return Map.of();
    }
    Map<BitSet, CutSetTrials> results =
        CutSetTrials.of(runs, failure, taken, (int) Math.min(most, allowance / taken.size()), seed);
    results.values().forEach(trials -> simulations += trials.runs());
    return results;
  }

  private long freshSeed(int phase) {
    return runs.job().sampling().seed() + phase * 0x9e3779b97f4a7c15L;
  }

  /** The sets found so far: the smallest first, and among those the likeliest. */
  private List<BitSet> ordered() {
    return examples.keySet().stream()
        .sorted(
            Comparator.comparingInt(BitSet::cardinality)
                .thenComparingDouble(set -> -events.probability(set)))
        .toList();
  }

  private List<BitSet> minimal() {
    List<BitSet> minimal = new ArrayList<>();
    for (BitSet set : ordered()) {
      if (minimal.stream().noneMatch(other -> isProperSubset(other, set))) {
        minimal.add(set);
      }
    }
    return List.copyOf(minimal);
  }

  private long example(BitSet set) {
    return Objects.requireNonNull(examples.get(set));
  }

  private CutSet cutSet(BitSet set, Estimate given) {
    double occurs = events.probability(set);
    Estimate probability =
        new Estimate(occurs * given.value(), occurs * given.lower(), occurs * given.upper());
    return new CutSet(events.names(set), probability, given, example(set));
  }
}
