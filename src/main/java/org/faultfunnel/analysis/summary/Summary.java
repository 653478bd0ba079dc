package org.faultfunnel.analysis.summary;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import org.faultfunnel.result.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * The aggregates of a campaign's runs. NaN stands for a figure that does not exist.
 *
 * @param beyondTables for each of the plant's lookup tables, the runs that read it beyond its
 *     breakpoints; empty if the folder lacks those columns
 * @param unfinished the runs that did not reach T, whatever their outcome; null if there is none
 */
public record Summary(
    long runs,
    List<OutcomeRow> outcomes,
    List<MetricRow> metrics,
    List<Long> beyondTables,
    @Nullable Unfinished unfinished) {
  /** The runs that a metric is taken over. */
  public enum Population {
    HELD,
    ALL;

    /** The name in results. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * The bounds are two-sided, at 95 %.
   *
   * @param guaranteed those of the runs that the theorem covers
   */
  public record OutcomeRow(
      Outcome outcome, long runs, double probability, double lower, double upper, long guaranteed) {
    public long notGuaranteed() {
      return runs - guaranteed;
    }
  }

  /**
   * One result column, over the runs of a population that have a value in it.
   *
   * @param worst the value in {@code worstRun}
   */
  public record MetricRow(
      String metric,
      Population population,
      long count,
      double mean,
      double min,
      double max,
      List<Double> quantiles,
      double worst,
      @Nullable Long worstRun) {}

  /** How many runs were given up, and the one with the lowest index. */
  public record Unfinished(long runs, long firstRun, String firstReason) implements Serializable {
    Unfinished plus(@Nullable Unfinished other) {
      if (other == null) {
        return this;
      }
      Unfinished first = firstRun < other.firstRun ? this : other;
      return new Unfinished(runs + other.runs, first.firstRun, first.firstReason);
    }
  }

  public long runs(Outcome outcome) {
    return outcomes.stream()
        .filter(row -> row.outcome() == outcome)
        .mapToLong(OutcomeRow::runs)
        .sum();
  }

  public double probability(Outcome outcome) {
    return outcomes.stream()
        .filter(row -> row.outcome() == outcome)
        .mapToDouble(OutcomeRow::probability)
        .sum();
  }

  public MetricRow metric(String name, Population population) {
    return metrics.stream()
        .filter(row -> row.metric().equals(name) && row.population() == population)
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No metric is named " + name));
  }
}
