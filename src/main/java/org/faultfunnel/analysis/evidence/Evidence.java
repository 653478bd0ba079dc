package org.faultfunnel.analysis.evidence;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.faultfunnel.analysis.Chunks;
import org.faultfunnel.analysis.Resimulation;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.expression.Bisection;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.text.Figures;

/**
 * All that is known of a loop, for each criterion and set of faults. It starts from the stored
 * runs. Whoever needs more asks it to simulate, and every reader then sees the result.
 */
public final class Evidence {
  private static final int MOST_TASKS = 32;

  /** Below this, a task would leave the kernel's lanes idle. */
  private static final int LEAST_RUNS_A_TASK = 64;

  /** Draws a scenario from its number, on any machine. */
  public interface Draw extends Serializable {
    Scenario scenario(Sampler sampler, long number);
  }

  /** The draws with the numbers from {@code start} to just before {@code end}. */
  private record Draws(Draw draw, long start, long end) implements Serializable {}

  private final StoredRuns runs;
  private final Simulator simulator;
  private final Tally tally;
  private final List<RequirementTally> requirements;
  private final Allowance allowance;
  private final Consumer<String> progress;
  private String activity = "";
  private long simulations;

  private Evidence(
      StoredRuns runs,
      Simulator simulator,
      Tally tally,
      List<RequirementTally> requirements,
      Allowance allowance,
      Consumer<String> progress) {
    this.runs = runs;
    this.simulator = simulator;
    this.tally = tally;
    this.requirements = requirements;
    this.allowance = allowance;
    this.progress = progress;
  }

  /** Joins the first pass. {@code progress} is told what is being simulated. */
  public static Supplier<Evidence> of(SharedPasses passes, Consumer<String> progress) {
    StoredRuns runs = passes.runs();
    Job job = runs.job();
    List<String> stored = List.copyOf(runs.columns());
    Estimator estimator = runs.estimator();
    Criteria criteria = new Criteria(job, runs.schema(), stored);
    FaultSets sets = new FaultSets(job.loop(), estimator.isRandomSample());
    Supplier<EvidenceScan> scan =
        passes.first(() -> new EvidenceScan(job, criteria, sets, stored, estimator));
    Supplier<Resimulation> work = passes.first(Resimulation::new);
    // Not the campaign's seed, which would repeat its scenarios.
    Simulator simulator =
        new Simulator(job.loop(), runs.count(), ~job.sampling().seed(), criteria, sets);
    return () ->
        new Evidence(
            runs,
            simulator,
            // The allowance bounds what is added from here on.
            new Tally(criteria, Integer.MAX_VALUE).merge(scan.get().tally),
            scan.get().requirements,
            Allowance.of(runs.count(), work.get().workOfRun(runs)),
            progress);
  }

  /** An empty body of evidence on a loop that differs only in how long its runs last. */
  public Evidence about(Loop longer) {
    Simulator watching =
        new Simulator(longer, runs.count(), simulator.seed() ^ Long.MIN_VALUE, criteria(), sets());
    return new Evidence(
        runs, watching, new Tally(criteria(), Tally.MOST_SETS), List.of(), allowance, progress);
  }

  public StoredRuns runs() {
    return runs;
  }

  public Loop loop() {
    return simulator.loop();
  }

  public Criteria criteria() {
    return simulator.criteria();
  }

  public FaultSets sets() {
    return simulator.sets();
  }

  public Allowance allowance() {
    return allowance;
  }

  /** What the stored runs show of each requirement, in the job's order. */
  public List<RequirementTally> requirements() {
    return requirements;
  }

  /** How many scenarios were simulated beside the stored runs. */
  public long simulations() {
    return simulations;
  }

  /** The sets that are counted apart, the smallest first. */
  public Set<BitSet> triedSets() {
    return tally.sets();
  }

  public Tries tries(BitSet set, int criterion, Source source) {
    return tally.tries(set, criterion, source);
  }

  /** Of the sets that were too many to be counted apart. */
  public Tries triesOfLargerSets(int criterion, Source source) {
    return tally.triesOfLargerSets(criterion, source);
  }

  /** Of all sets together. */
  public Tries total(int criterion, Source source) {
    return triedSets().stream()
        .map(set -> tries(set, criterion, source))
        .reduce(triesOfLargerSets(criterion, source), Tries::plus);
  }

  public Conditional conditional(BitSet set, int criterion) {
    Tries stored = tries(set, criterion, Source.STORED);
    return new Conditional(
        stored,
        stored.plus(tries(set, criterion, Source.FRESH)),
        tries(set, criterion, Source.SOUGHT),
        sets().isFixed(set));
  }

  /** For a set of at most one fault that was tried. */
  public WorstCase worst(BitSet single) {
    return tally.worst(single);
  }

  /** A few failing scenarios of each set, the smallest sets first. */
  public Map<BitSet, List<Witness>> witnesses(int criterion) {
    return tally.witnesses(criterion).bySet();
  }

  public boolean hasAllWitnesses(int criterion) {
    return tally.witnesses(criterion).isWhole();
  }

  /** Names what the next simulations are for. */
  public void announce(String what) {
    activity = what;
  }

  /**
   * Draws fresh scenarios until each set has this many, its stored runs included. If the allowed
   * simulations are too few for that, the sets with the fewest tries get them.
   */
  public void drawUpTo(Collection<BitSet> sets, long tries, long allowed) {
    LongPredicate isTooDear =
        level -> sets.stream().mapToLong(set -> lacking(set, level)).sum() > allowed;
    long level = Math.max(1, Bisection.least(0, tries + 1, isTooDear) - 1);
    List<Draws> draws = new ArrayList<>();
    for (BitSet set : sets) {
      BitSet occurring = sets().withCertain(set);
      long start = tries(set, Criteria.VIOLATION, Source.FRESH).runs();
      draws.add(
          new Draws(
              (sampler, number) -> sampler.draw(number, occurring, 1),
              start,
              start + lacking(set, level)));
    }
    draw(draws);
  }

  /** Given its set of faults, each scenario must be a random draw from the job's distributions. */
  public void draw(Draw draw, long start, long end) {
    draw(List.of(new Draws(draw, start, end)));
  }

  /** Simulates and counts scenarios that were chosen. The results are in their order. */
  public List<Simulated> seek(List<Scenario> scenarios) {
    List<Simulated> results = probe(scenarios);
    results.forEach(each -> tally.add(simulator.setOf(each.scenario()), each));
    return results;
  }

  /** Simulates scenarios that may lack a certain fault, and so are no evidence on any set. */
  public List<Simulated> probe(List<Scenario> scenarios) {
    Simulator shipped = simulator;
    count(scenarios.size());
    return Chunks.distribute(
        runs, scenarios, tasks(scenarios.size()), (unused, own) -> shipped.observe(own));
  }

  private long lacking(BitSet set, long level) {
    long tried = conditional(set, Criteria.VIOLATION).drawn().runs();
    return Math.max(0, (sets().isFixed(set) ? 1 : level) - tried);
  }

  /** Task k takes the k-th of every so many draws, so that dear sets are shared evenly. */
  private void draw(List<Draws> all) {
    long total = all.stream().mapToLong(each -> each.end() - each.start()).sum();
    if (total == 0) {
      return;
    }
    count(total);
    Simulator shipped = simulator;
    int tasks = tasks(total);
    runs.distribute(
            IntStream.range(0, tasks).boxed().toList(),
            (unused, task) -> share(shipped, all, task, tasks))
        .forEach(tally::merge);
  }

  private static Tally share(Simulator simulator, List<Draws> all, int task, int tasks) {
    Sampler sampler = new Sampler(simulator.loop(), simulator.seed());
    // All draws, laid end to end, by the place of each one's first.
    NavigableMap<Long, Draws> byPlace = new TreeMap<>();
    long total = 0;
    for (Draws each : all) {
      byPlace.put(total, each);
      total += each.end() - each.start();
    }
    LongFunction<Scenario> scenario =
        place -> {
          Map.Entry<Long, Draws> found = Objects.requireNonNull(byPlace.floorEntry(place));
          Draws own = found.getValue();
          return own.draw().scenario(sampler, own.start() + place - found.getKey());
        };
    return simulator.tally(
        LongStream.range(0, total)
            .filter(place -> place % tasks == task)
            .mapToObj(scenario)
            .iterator());
  }

  private void count(long more) {
    if (more > 0) {
      simulations += more;
      progress.accept("%s (%s simulations)".formatted(activity, Figures.count(simulations)));
    }
  }

  private static int tasks(long scenarios) {
    return (int) Math.min(MOST_TASKS, 2 + scenarios / (4 * LEAST_RUNS_A_TASK));
  }
}
