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
  private record Series(String column, boolean held) implements Serializable {
    boolean isTime() {
      return column.equals(ResultColumns.VIOLATION_TIME);
    }
  }

  private DistributionScan() {}

  public static Supplier<ResultDistributions> of(SharedPasses passes) {
    List<Series> allSeries = allSeries(passes.runs().job().loop());
    Estimator estimator = passes.runs().estimator();
    long count = passes.runs().count();
    Supplier<RangeScan> rangeScan = passes.first(() -> new RangeScan(allSeries));
    Supplier<BinScan> binScan =
        passes.second(
            () -> {
              List<Extremes> ranges = rangeScan.get().ranges;
              return () -> BinScan.empty(allSeries, ranges, new Convergence(estimator, count));
            });
    return () -> finish(allSeries, rangeScan.get().ranges, binScan.get());
  }

  private static ResultDistributions finish(
      List<Series> allSeries, List<Extremes> ranges, BinScan filled) {
    List<ResultDistributions.Spread> spreads = new ArrayList<>();
    for (int index = 0; index < allSeries.size(); index++) {
      Series series = allSeries.get(index);
      if (!ranges.get(index).isEmpty()) {
        spreads.add(filled.bins.get(index).spread(series.column(), series.held(), filled.weight));
      }
    }
    return new ResultDistributions(List.copyOf(spreads), filled.convergence.stages());
  }

  /** After a violation, the inner margins and the gains only reflect the gain limit. */
  private static List<Series> allSeries(Loop loop) {
    int funnels = loop.controller().relativeDegree();
    List<Series> allSeries = new ArrayList<>();
    IntStream.range(0, funnels)
        .forEach(funnel -> allSeries.add(new Series(ResultColumns.margin(funnel), true)));
    allSeries.add(new Series(ResultColumns.margin(0), false));
    allSeries.add(new Series(ResultColumns.VIOLATION_TIME, false));
    ResultColumns.gains(loop).forEach(gain -> allSeries.add(new Series(gain, true)));
    for (String input : loop.plant().inputs()) {
      allSeries.add(new Series(ResultColumns.inputPeak(input), true));
      allSeries.add(new Series(ResultColumns.inputPeak(input), false));
    }
    for (String column : ResultColumns.ofServosAndMonitors(loop)) {
      allSeries.add(new Series(column, true));
    }
    return List.copyOf(allSeries);
  }

  private static Set<String> columnsOf(List<Series> allSeries, String... others) {
    Set<String> columns = new HashSet<>(List.of(others));
    allSeries.forEach(series -> columns.add(series.column()));
    return columns;
  }

  private record RangeScan(List<Series> allSeries, List<Extremes> ranges)
      implements Scan<RangeScan> {
    RangeScan(List<Series> allSeries) {
      this(allSeries, Stream.generate(Extremes::new).limit(allSeries.size()).toList());
    }

    @Override
    public Set<String> columns() {
      return columnsOf(allSeries, ResultColumns.OUTCOME);
    }

    @Override
    public void add(Rows rows) {
      boolean[] held = rows.are(Outcome.HELD);
      for (int index = 0; index < allSeries.size(); index++) {
        Series series = allSeries.get(index);
        Extremes range = ranges.get(index);
        double[] values = rows.numbers(series.column());
        for (int row = 0; row < held.length; row++) {
          if (held[row] == series.held()) {
            range.add(values[row]);
          }
        }
      }
    }

    @Override
    public RangeScan merge(RangeScan other) {
      Merging.each(ranges, other.ranges, Extremes::merge);
      return this;
    }
  }

  private record BinScan(
      List<Series> allSeries, List<SpreadBins> bins, ExactSum weight, Convergence convergence)
      implements Scan<BinScan> {
    static BinScan empty(List<Series> allSeries, List<Extremes> ranges, Convergence convergence) {
      List<SpreadBins> bins =
          IntStream.range(0, allSeries.size())
              .mapToObj(i -> new SpreadBins(ranges.get(i), allSeries.get(i).isTime()))
              .toList();
      return new BinScan(allSeries, bins, new ExactSum(), convergence);
    }

    @Override
    public Set<String> columns() {
      return columnsOf(allSeries, ResultColumns.RUN, ResultColumns.OUTCOME, ResultColumns.WEIGHT);
    }

    @Override
    public void add(Rows rows) {
      boolean[] held = rows.are(Outcome.HELD);
      double[] weights = rows.numbers(ResultColumns.WEIGHT);
      for (int row = 0; row < held.length; row++) {
        weight.add(weights[row]);
      }
      for (int index = 0; index < allSeries.size(); index++) {
        Series series = allSeries.get(index);
        SpreadBins own = bins.get(index);
        double[] values = rows.numbers(series.column());
        for (int row = 0; row < held.length; row++) {
          if (held[row] == series.held() && !Double.isNaN(values[row])) {
            own.add(values[row], weights[row]);
          }
        }
      }
      convergence.add(rows);
    }

    @Override
    public BinScan merge(BinScan other) {
      Merging.each(bins, other.bins, SpreadBins::merge);
      weight.merge(other.weight);
      convergence.merge(other.convergence);
      return this;
    }
  }
}
