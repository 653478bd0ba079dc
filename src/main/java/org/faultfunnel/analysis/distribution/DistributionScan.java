package org.faultfunnel.analysis.distribution;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.analysis.Merging;
import org.faultfunnel.analysis.Rows;
import org.faultfunnel.analysis.Scan;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultColumns;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.statistics.ExactSum;
import org.faultfunnel.statistics.Extremes;

/** Finds the {@link ResultDistributions}: one pass for the ranges, and one to fill the bins. */
public final class DistributionScan {
  /** A column over the held runs, or over all others. */
  private record Subject(String column, boolean held) implements Serializable {
    boolean isTime() {
      return column.equals(ResultColumns.VIOLATION_TIME);
    }
  }

  private DistributionScan() {}

  public static Supplier<ResultDistributions> of(SharedPasses passes) {
    List<Subject> subjects = subjects(passes.runs().job().loop());
    Estimator estimator = passes.runs().estimator();
    long count = passes.runs().count();
    Supplier<Extents> extents = passes.first(() -> new Extents(subjects));
    Supplier<Filling> filling =
        passes.second(
            () -> {
              List<Extremes> ranges = extents.get().ranges;
              return () -> new Filling(subjects, ranges, estimator, count);
            });
    return () -> finish(subjects, extents.get().ranges, filling.get());
  }

  private static ResultDistributions finish(
      List<Subject> subjects, List<Extremes> ranges, Filling filled) {
    List<ResultDistributions.Spread> spreads = new ArrayList<>();
    for (int index = 0; index < subjects.size(); index++) {
      Subject subject = subjects.get(index);
      if (!ranges.get(index).isEmpty()) {
        spreads.add(filled.bins.get(index).spread(subject.column(), subject.held(), filled.weight));
      }
    }
    return new ResultDistributions(List.copyOf(spreads), filled.convergence.stages());
  }

  /** After a violation, the inner margins and the gains only reflect the gain limit. */
  private static List<Subject> subjects(Loop loop) {
    int funnels = loop.controller().relativeDegree();
    List<Subject> subjects = new ArrayList<>();
    IntStream.range(0, funnels)
        .forEach(funnel -> subjects.add(new Subject(ResultColumns.margin(funnel), true)));
    subjects.add(new Subject(ResultColumns.margin(0), false));
    subjects.add(new Subject(ResultColumns.VIOLATION_TIME, false));
    IntStream.range(0, funnels)
        .forEach(funnel -> subjects.add(new Subject(ResultColumns.gain(funnel), true)));
    for (String input : loop.plant().inputs()) {
      subjects.add(new Subject(ResultColumns.inputPeak(input), true));
      subjects.add(new Subject(ResultColumns.inputPeak(input), false));
    }
    return List.copyOf(subjects);
  }

  private static Set<String> columnsOf(List<Subject> subjects, String... others) {
    Set<String> columns = new HashSet<>(List.of(others));
    subjects.forEach(subject -> columns.add(subject.column()));
    return columns;
  }

  private static final class Extents implements Scan<Extents> {
    private static final long serialVersionUID = 1;

    private final List<Subject> subjects;
    private final List<Extremes> ranges;

    Extents(List<Subject> subjects) {
      this.subjects = subjects;
      ranges = Stream.generate(Extremes::new).limit(subjects.size()).toList();
    }

    @Override
    public Set<String> columns() {
      return columnsOf(subjects, ResultColumns.OUTCOME);
    }

    @Override
    public void add(Rows rows) {
      boolean[] held = rows.are(Outcome.HELD);
      for (int index = 0; index < subjects.size(); index++) {
        Subject subject = subjects.get(index);
        Extremes range = ranges.get(index);
        double[] values = rows.numbers(subject.column());
        for (int row = 0; row < held.length; row++) {
          if (held[row] == subject.held()) {
            range.add(values[row]);
          }
        }
      }
    }

    @Override
    public Extents merge(Extents other) {
      Merging.each(ranges, other.ranges, Extremes::merge);
      return this;
    }
  }

  private static final class Filling implements Scan<Filling> {
    private static final long serialVersionUID = 1;

    private final List<Subject> subjects;
    private final List<SpreadBins> bins;
    private final ExactSum weight = new ExactSum();
    private final Convergence convergence;

    Filling(List<Subject> subjects, List<Extremes> ranges, Estimator estimator, long runs) {
      this.subjects = subjects;
      bins =
          IntStream.range(0, subjects.size())
              .mapToObj(index -> new SpreadBins(ranges.get(index), subjects.get(index).isTime()))
              .toList();
      convergence = new Convergence(estimator, runs);
    }

    @Override
    public Set<String> columns() {
      return columnsOf(subjects, ResultColumns.RUN, ResultColumns.OUTCOME, ResultColumns.WEIGHT);
    }

    @Override
    public void add(Rows rows) {
      boolean[] held = rows.are(Outcome.HELD);
      double[] weights = rows.numbers(ResultColumns.WEIGHT);
      for (int row = 0; row < held.length; row++) {
        weight.add(weights[row]);
      }
      for (int index = 0; index < subjects.size(); index++) {
        Subject subject = subjects.get(index);
        SpreadBins own = bins.get(index);
        double[] values = rows.numbers(subject.column());
        for (int row = 0; row < held.length; row++) {
          if (held[row] == subject.held() && !Double.isNaN(values[row])) {
            own.add(values[row], weights[row]);
          }
        }
      }
      convergence.add(rows);
    }

    @Override
    public Filling merge(Filling other) {
      Merging.each(bins, other.bins, SpreadBins::merge);
      weight.merge(other.weight);
      convergence.merge(other.convergence);
      return this;
    }
  }
}
