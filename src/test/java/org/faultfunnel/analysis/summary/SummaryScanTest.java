package org.faultfunnel.analysis.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.faultfunnel.analysis.summary.Summary.MetricRow;
import org.faultfunnel.analysis.summary.Summary.Population;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.ColumnFamily;
import org.faultfunnel.result.ResultColumn;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.statistics.Estimator;
import org.faultfunnel.statistics.ExactSum;
import org.faultfunnel.store.parquet.ColumnCells;
import org.faultfunnel.store.parquet.RowBatch;
import org.junit.jupiter.api.Test;

class SummaryScanTest {
  private static final ResultColumn MARGIN = new ResultColumn(ColumnFamily.MARGIN, 0, "margin_0");

  @Test
  void weightsEnterMeansAndQuantiles() {
    Summary summary =
        row(5, "held", "", 1, 0.25)
            .merge(row(3, "held", "", 0.5, 2.75))
            .merge(row(9, "violated", "diverged", -4, 0.5))
            .merge(row(8, "violated", "out of steps", -4, 0.5))
            .summary();

    assertThat(summary.outcomes().get(0).guaranteed()).isEqualTo(1);
    assertThat(summary.outcomes().get(0).notGuaranteed()).isEqualTo(1);
    MetricRow all = summary.metric("margin_0", Population.ALL);
    assertThat(all.mean()).isEqualTo((0.25 + 1.375 - 4) / 4);
    assertThat(all.quantiles()).containsExactly(-4.0, -4.0, -4.0, 0.5, 1.0, 1.0, 1.0);
    assertThat(all.worstRun()).isEqualTo(8);
    assertThat(summary.metric("margin_0", Population.HELD).worstRun()).isEqualTo(3);
    assertThat(summary.unfinished()).isEqualTo(new Summary.Unfinished(2, 8, "out of steps"));
  }

  @Property(seed = "1", tries = 200)
  void aSumIsExactHoweverItIsSplit(@ForAll @Size(min = 1, max = 30) List<Long> bits) {
    ExactSum even = new ExactSum();
    ExactSum odd = new ExactSum();
    BigDecimal exact = BigDecimal.ZERO;
    for (long each : bits) {
      double value = Double.longBitsToDouble(each * 0x9e3779b97f4a7c15L);
      if (Double.isFinite(value)) {
        (each % 2 == 0 ? even : odd).add(value);
        exact = exact.add(new BigDecimal(value));
      }
    }
    even.merge(odd);
    ExactSum one = new ExactSum();
    one.add(1);
    // Taking the true sum away, one double at a time, must leave not a single bit.
    while (exact.signum() != 0) {
      double piece = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, exact.doubleValue()));
      assertThat(even.dividedBy(one)).isNotZero();
      even.add(-piece);
      exact = exact.subtract(new BigDecimal(piece));
    }
    assertThat(even.dividedBy(one)).isZero();
  }

  @Property(seed = "1", tries = 200)
  void theMedianIsWithinItsStatedError(@ForAll @Size(min = 1, max = 50) List<Double> values) {
    MetricTally tally = new MetricTally(MARGIN);
    List<Double> sorted = values.stream().map(value -> value / 3).sorted().toList();
    values.forEach(value -> tally.add(0, value / 3, 1));
    assertThat(tally.row(Population.ALL).quantiles().get(MetricTally.SHARES.indexOf(0.5)))
        .isCloseTo(sorted.get((sorted.size() - 1) / 2), withinPercentage(0.05));
  }

  private static SummaryScan row(
      long run, String outcome, String reason, double margin, double weight) {
    SummaryScan tally =
        new SummaryScan(
            new ResultSchema(List.of(MARGIN), AccuracyContract.IDEAL), new Estimator.None());
    tally.add(
        new RowBatch(
            1,
            List.of("run", "outcome", "reason", "margin_0", "weight", "guaranteed"),
            List.of(
                new ColumnCells.Integers(new long[] {run}, new BitSet()),
                new ColumnCells.Texts(new String[] {outcome}),
                new ColumnCells.Texts(new String[] {reason}),
                new ColumnCells.Numbers(new double[] {margin}),
                new ColumnCells.Numbers(new double[] {weight}),
                new ColumnCells.Texts(new String[] {Boolean.toString(run > 4)}))));
    return tally;
  }
}
