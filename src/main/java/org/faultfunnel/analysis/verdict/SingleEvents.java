package org.faultfunnel.analysis.verdict;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Chunks;
import org.faultfunnel.analysis.Failure;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.verdict.Verdict.Kind;
import org.faultfunnel.model.Event;
import org.faultfunnel.model.Events;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Requirement;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;

/**
 * Whether one fault or common cause alone breaks a requirement, which a catastrophic one forbids.
 * Sampling may never draw a rare event, so each is also tried in fresh scenarios. Events of
 * probability 1 are part of the design, and occur in all of them.
 *
 * @param kind the best verdict that the requirement can still get
 */
record SingleEvents(Kind kind, String remark) {
  private static final int MOST_RUNS_EACH = 200;
  private static final int MOST_RUNS = 20_000;
  private static final int MOST_TASKS = 16;
  private static final int MOST_NAMED = 5;

  /** An event's name, and the events that occur in its scenarios. */
  private record Candidate(String name, BitSet events) implements Serializable {}

  private record Tried(String name, int runs, int failed, int undecided) implements Serializable {}

  static SingleEvents of(
      StoredRuns stored, Requirement requirement, SingleEventFailures loneFailures) {
    Map<String, String> breaking = new TreeMap<>();
    loneFailures.firstRuns().forEach((name, run) -> breaking.put(name, "run " + run));
    Loop loop = stored.job().loop();
    List<Candidate> all = candidates(loop);
    int runs = Math.max(1, Math.min(MOST_RUNS_EACH, MOST_RUNS / all.size()));
    // Not the campaign's seed, which would repeat its scenarios.
    long seed = ~stored.job().sampling().seed();
    List<Candidate> open =
        all.stream()
            .filter(each -> !breaking.containsKey(each.name()))
            .filter(each -> !breaking.containsKey(SingleEventFailures.NO_EVENT))
            .toList();
    StoredRuns.Task<List<Candidate>, List<Tried>> task =
        (kernel, own) -> simulate(kernel, loop, requirement, own, runs, seed);
    List<Tried> tried = Chunks.distribute(stored, open, MOST_TASKS, task);
    for (Tried each : tried) {
      if (each.failed() > 0) {
        breaking.put(each.name(), each.failed() + " of " + each.runs() + " fresh scenarios");
      }
    }
    if (!breaking.isEmpty()) {
      return new SingleEvents(Kind.FAIL, broken(breaking));
    }
    int undecided = tried.stream().mapToInt(Tried::undecided).sum();
    if (undecided > 0) {
      String remark =
          "Of the fresh scenarios with at most one fault, %s stopped early and may fail it.";
      return new SingleEvents(Kind.INCONCLUSIVE, remark.formatted(undecided));
    }
    String remark =
        "No single fault or common cause broke it, in the stored runs or in up to %s fresh"
            + " scenarios of each; that is a search, and no proof.";
    return new SingleEvents(Kind.PASS, remark.formatted(runs));
  }

  private static String broken(Map<String, String> breaking) {
    String rule = "A catastrophic requirement must survive any single fault or common cause, but ";
    String faultless = breaking.get(SingleEventFailures.NO_EVENT);
    if (faultless != null) {
      return rule + "it fails even with no uncertain fault (" + faultless + ").";
    }
    int more = breaking.size() - MOST_NAMED;
    return breaking.entrySet().stream()
        .limit(MOST_NAMED)
        .map(entry -> entry.getKey() + " alone (" + entry.getValue() + ")")
        .collect(
            Collectors.joining(
                ", ", rule + "it fails with ", more > 0 ? " and " + more + " more." : "."));
  }

  private static List<Candidate> candidates(Loop loop) {
    List<Event> events = Event.of(loop);
    BitSet certain = new BitSet();
    IntStream.range(0, events.size())
        .filter(event -> events.get(event).probability() == 1)
        .forEach(certain::set);
    List<Candidate> candidates = new ArrayList<>();
    candidates.add(new Candidate(SingleEventFailures.NO_EVENT, certain));
    for (int event = 0; event < events.size(); event++) {
      if (events.get(event).isUncertain()) {
        BitSet set = (BitSet) certain.clone();
        set.set(event);
        candidates.add(new Candidate(events.get(event).name(), set));
      }
    }
    return candidates;
  }

  private static List<Tried> simulate(
      Kernel kernel, Loop loop, Requirement requirement, List<Candidate> own, int runs, long seed) {
    Sampler sampler = new Sampler(loop, seed);
    Events events = new Events(loop);
    Failure failure = new BrokenCondition(requirement.holds(), loop, List.of());
    List<Tried> tried = new ArrayList<>();
    for (Candidate candidate : own) {
      int count = events.isFixed(candidate.events()) ? 1 : runs;
      Stream<Scenario> scenarios =
          LongStream.range(0, count).mapToObj(run -> sampler.draw(run, candidate.events(), 1));
      List<Failure.Judgement> results = failure.simulate(kernel, scenarios.toList());
      int failed = Collections.frequency(results, Failure.Judgement.FAILS);
      int undecided = Collections.frequency(results, Failure.Judgement.UNDECIDED);
      tried.add(new Tried(candidate.name(), count, failed, undecided));
    }
    return tried;
  }
}
