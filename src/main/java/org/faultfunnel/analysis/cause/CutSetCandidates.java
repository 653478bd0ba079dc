package org.faultfunnel.analysis.cause;

import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.faultfunnel.analysis.Failure;
import org.faultfunnel.analysis.Resimulation;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.StoredScenarios;
import org.faultfunnel.model.Events;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Scenario;
import org.faultfunnel.result.ResultColumns;

/**
 * The violated runs that are worth taking apart: those with the fewest events, and only a few of
 * each combination. The same runs are kept in whatever order they are added, since the two limits
 * form a matroid and the choice is greedy.
 */
final class CutSetCandidates implements Scan<CutSetCandidates> {
  static final int MOST = 5000;
  static final int MOST_ALIKE = 200;

  record Suspect(Scenario scenario, BitSet events) implements Comparable<Suspect>, Serializable {
    @Override
    public int compareTo(Suspect other) {
      int order = Integer.compare(events.cardinality(), other.events.cardinality());
      return order != 0 ? order : Long.compare(scenario.run(), other.scenario.run());
    }
  }

  private final Failure failure;
  private final Events events;
  private final StoredScenarios scenarios;
  private final TreeSet<Suspect> kept = new TreeSet<>();
  private final Map<BitSet, TreeSet<Suspect>> alike = new HashMap<>();
  private long violated;
  final Resimulation work = new Resimulation();

  CutSetCandidates(Loop loop, List<String> stored, Failure failure) {
    this.failure = failure;
    events = new Events(loop);
    scenarios = new StoredScenarios(loop, stored);
  }

  @Override
  public Set<String> columns() {
    Set<String> columns = new HashSet<>(Set.of(ResultColumns.RUN, ResultColumns.STEPS));
    columns.addAll(failure.columns());
    columns.addAll(scenarios.columns());
    return columns;
  }

  @Override
  public void add(Rows rows) {
    List<Failure.Judgement> judgements = failure.judge(rows);
    long[] runs = rows.integers(ResultColumns.RUN);
    work.add(rows);
    IntFunction<double[]> values = scenarios.values(rows);
    for (int row = 0; row < rows.size(); row++) {
      if (judgements.get(row) == Failure.Judgement.FAILS) {
        violated++;
        Scenario scenario = new Scenario(runs[row], values.apply(row), 1);
        offer(new Suspect(scenario, events.occurring(scenario)));
      }
    }
  }

  @Override
  public CutSetCandidates merge(CutSetCandidates other) {
    violated += other.violated;
    work.merge(other.work);
    other.kept.forEach(this::offer);
    return this;
  }

  long violated() {
    return violated;
  }

  /** Fewest events first. */
  List<Suspect> list() {
    return List.copyOf(kept);
  }

  private void offer(Suspect suspect) {
    if (kept.size() == MOST && suspect.compareTo(kept.last()) > 0) {
      return;
    }
    TreeSet<Suspect> group = alike.computeIfAbsent(suspect.events(), absent -> new TreeSet<>());
    group.add(suspect);
    kept.add(suspect);
    if (group.size() > MOST_ALIKE) {
      drop(group.last());
    } else if (kept.size() > MOST) {
      drop(kept.last());
    }
  }

  private void drop(Suspect suspect) {
    kept.remove(suspect);
    TreeSet<Suspect> group = Objects.requireNonNull(alike.get(suspect.events()));
    group.remove(suspect);
    if (group.isEmpty()) {
      alike.remove(suspect.events());
    }
  }
}
