package org.faultfunnel.campaign.results;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.StoredRuns;
import org.faultfunnel.analysis.StoredScenarios;
import org.faultfunnel.analysis.cause.CutSets;
import org.faultfunnel.analysis.summary.Summary;
import org.faultfunnel.job.table.LabelHeadings;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.result.RunResult;

/**
 * A scenario table's ids and notes, for those runs that the report and the screen show.
 *
 * @param columns the labels' names; none if the campaign has no labels
 * @param worst the worst runs, by outcome and then by tracking margin
 * @param labels by run, of these and of every run that the findings name
 */
public record LabelledRuns(
    List<String> columns, List<RunResult> worst, Map<Long, Map<String, String>> labels) {
  public static final LabelledRuns NONE = new LabelledRuns(List.of(), List.of(), Map.of());

  private static final int MOST_RUNS = 100;

  static LabelledRuns of(StoredRuns runs, Summary summary, Findings findings) throws IOException {
    List<String> drawn = new StoredScenarios(runs.job().loop(), runs.columns()).columns();
    List<String> columns =
        runs.columns().stream()
            .filter(name -> LabelHeadings.isLabel(name) && !drawn.contains(name))
            .toList();
    if (columns.isEmpty()) {
      return NONE;
    }
    List<Long> worst = runs.scan(Worst::new).ranks.stream().map(Rank::run).toList();
    Set<Long> named = new LinkedHashSet<>(worst);
    summary.metrics().stream()
        .map(Summary.MetricRow::worstRun)
        .filter(Objects::nonNull)
        .forEach(named::add);
    Stream.concat(
            Stream.of(findings.conclusions().cutSets()),
            findings.conclusions().causes().values().stream())
        .flatMap(found -> found.sets().stream())
        .map(CutSets.CutSet::exampleRun)
        .filter(Objects::nonNull)
        .forEach(named::add);
    findings.audit().entries().forEach(entry -> named.add(entry.run()));
    List<RunResult> read = runs.read(named);
    Map<Long, Map<String, String>> labels = new HashMap<>();
    read.forEach(result -> labels.put(result.scenario().run(), result.scenario().labels()));
    return new LabelledRuns(columns, List.copyOf(read.subList(0, worst.size())), labels);
  }

  /** What to call a run beside its number: its id, or else its first note; or nothing. */
  public String title(long run) {
    return labels.getOrDefault(run, Map.of()).entrySet().stream()
        .filter(label -> !label.getValue().isEmpty())
        .min(Comparator.comparing(label -> !LabelHeadings.isId(label.getKey())))
        .map(Map.Entry::getValue)
        .orElse("");
  }

  private record Rank(int outcome, double margin, long run) implements Serializable {}

  private static final class Worst implements Scan<Worst> {
    private static final List<String> WORST_FIRST =
        Stream.of(Outcome.VIOLATED, Outcome.UNRESOLVED, Outcome.INNER_VIOLATED, Outcome.HELD)
            .map(Outcome::key)
            .toList();

    private final List<Rank> ranks = new ArrayList<>();

    @Override
    public Set<String> columns() {
      return Set.of(ResultColumns.RUN, ResultColumns.OUTCOME, ResultColumns.margin(0));
    }

    @Override
    public void add(Rows rows) {
      long[] runs = rows.integers(ResultColumns.RUN);
      String[] outcomes = rows.texts(ResultColumns.OUTCOME);
      double[] margins = rows.numbers(ResultColumns.margin(0));
      for (int row = 0; row < rows.size(); row++) {
        ranks.add(new Rank(WORST_FIRST.indexOf(outcomes[row]), margins[row], runs[row]));
      }
      trim();
    }

    @Override
    public Worst merge(Worst other) {
      ranks.addAll(other.ranks);
      trim();
      return this;
    }

    private void trim() {
      ranks.sort(
          Comparator.comparingInt(Rank::outcome)
              .thenComparingDouble(Rank::margin)
              .thenComparingLong(Rank::run));
      ranks.subList(Math.min(ranks.size(), MOST_RUNS), ranks.size()).clear();
    }
  }
}
