package org.faultfunnel.analysis.cause;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Chunks;
import org.faultfunnel.analysis.ExtremeScenarios;
import org.faultfunnel.analysis.Failure;
import org.faultfunnel.analysis.Resimulation;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.verdict.BrokenCondition;
import org.faultfunnel.model.Event;
import org.faultfunnel.model.Events;
import org.faultfunnel.model.Job;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;

/**
 * Tries every fault and common cause alone. It simulates the worst of the stored runs that have
 * just that event again, and fresh scenarios where those are few, so that a rare event is tried
 * too.
 */
public final class SingleFaultSurvey {
  /** Stored and fresh scenarios of one event. */
  private static final int AMPLE_SCENARIOS = 50;

  private static final int MOST_TASKS = 8;

  /** {@code name} is empty for no fault. */
  private record Candidate(String name, BitSet events, SingleFaultScan.Alone stored)
      implements Serializable {}

  /** What the tasks share. */
  private record Bench(
      Job job, List<ResultColumn> metrics, List<BrokenCondition> failures, int mostFresh)
      implements Serializable {}

  private record Tried(RunResult result, List<String> broken) {}

  private SingleFaultSurvey() {}

  /**
   * No fault first, and then the job's order. Empty for a scenario table, and for a job with no
   * uncertain fault.
   */
  public static Supplier<List<SingleFault>> of(SharedPasses passes) {
    StoredRuns runs = passes.runs();
    Job job = runs.job();
    List<Event> events = Event.of(job.loop());
    if (!runs.estimator().isRandomSample()
        || runs.count() == 1
        || events.stream().noneMatch(Event::isUncertain)) {
      return List::of;
    }
    List<String> stored = runs.columns();
    List<ResultColumn> metrics = ExtremeScenarios.usualColumns(runs.schema());
    List<BrokenCondition> failures =
        job.requirements().stream()
            .map(each -> new BrokenCondition(each.holds(), job.loop(), stored))
            .toList();
    Supplier<SingleFaultScan> scan =
        passes.first(() -> new SingleFaultScan(job.loop(), stored, metrics, failures));
    Supplier<Resimulation> allowance = passes.first(Resimulation::new);
    return () -> {
      List<Candidate> candidates = candidates(events, scan.get());
      Bench bench =
          new Bench(
              job,
              metrics,
              failures,
              Math.max(2, allowance.get().affordable(runs) / candidates.size()));
      return Chunks.distribute(
          runs,
          candidates,
          MOST_TASKS,
          (kernel, own) -> own.stream().map(each -> survey(kernel, bench, each)).toList());
    };
  }

  private static List<Candidate> candidates(List<Event> events, SingleFaultScan scan) {
    BitSet certain = new BitSet();
    IntStream.range(0, events.size())
        .filter(event -> events.get(event).probability() == 1)
        .forEach(certain::set);
    List<Candidate> candidates =
        new ArrayList<>(List.of(new Candidate("", certain, scan.of(SingleFaultScan.NO_EVENT))));
    for (int event = 0; event < events.size(); event++) {
      if (events.get(event).isUncertain()) {
        BitSet set = (BitSet) certain.clone();
        set.set(event);
        candidates.add(new Candidate(events.get(event).name(), set, scan.of(event)));
      }
    }
    return candidates;
  }

  private static SingleFault survey(Kernel kernel, Bench bench, Candidate candidate) {
    Job job = bench.job();
    SingleFaultScan.Alone stored = candidate.stored();
    Map<Long, Scenario> worstStored = new TreeMap<>();
    Stream.concat(stored.extremes.scenarios(), stored.failing.values().stream())
        .forEach(each -> worstStored.put(each.run(), each));
    long ample = new Events(job.loop()).isFixed(candidate.events()) ? 1 : AMPLE_SCENARIOS;
    int fresh =
        (int)
            Math.max(
                worstStored.isEmpty() ? 1 : 0, Math.min(bench.mostFresh(), ample - stored.runs));
    // Not the campaign's seed, which would repeat its scenarios.
    Sampler sampler = new Sampler(job.loop(), ~job.sampling().seed());
    Stream<Scenario> scenarios =
        Stream.concat(
            worstStored.values().stream(),
            IntStream.range(0, fresh).mapToObj(run -> sampler.draw(run, candidate.events(), 1)));

    List<Function<RunResult, Failure.Judgement>> judges =
        bench.failures().stream().map(BrokenCondition::judge).toList();
    List<Tried> tried = new ArrayList<>();
    kernel
        .simulate(scenarios.iterator())
        .forEachRemaining(
            result ->
                tried.add(
                    new Tried(
                        result,
                        IntStream.range(0, judges.size())
                            .filter(i -> judges.get(i).apply(result) == Failure.Judgement.FAILS)
                            .mapToObj(i -> job.requirements().get(i).name())
                            .toList())));
    Tried worst =
        Collections.min(
            tried,
            Comparator.<Tried>comparingInt(each -> -each.broken().size())
                .thenComparingDouble(each -> each.result().margins()[0]));
    return new SingleFault(
        candidate.name(),
        stored.runs,
        fresh,
        bench.metrics().stream().map(metric -> worstValue(metric, tried)).toList(),
        job.requirements().stream()
            .map(Requirement::name)
            .filter(name -> tried.stream().anyMatch(each -> each.broken().contains(name)))
            .toList(),
        stored.unfinished || tried.stream().anyMatch(each -> each.result().reason() != null),
        worst.result().scenario());
  }

  private static double worstValue(ResultColumn metric, List<Tried> tried) {
    return tried.stream()
        .map(each -> metric.number(AssessedRun.unassessed(each.result())))
        .filter(value -> !value.isNaN())
        .max(Comparator.comparingDouble(metric::badness))
        .orElse(Double.NaN);
  }
}
