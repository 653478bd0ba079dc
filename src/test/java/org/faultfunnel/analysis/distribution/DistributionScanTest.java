package org.faultfunnel.analysis.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.faultfunnel.analysis.MadeUpRuns;
import org.faultfunnel.analysis.RunsInMemory;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.distribution.ResultDistributions.Spread;
import org.faultfunnel.analysis.distribution.ResultDistributions.Stage;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.junit.jupiter.api.Test;

class DistributionScanTest {
  private static Spread spread(ResultDistributions all, String column, boolean held) {
    return all.spreads().stream()
        .filter(spread -> spread.column().equals(column) && spread.held() == held)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void eachPopulationHasItsOwnEdges() {
    ResultDistributions all =
        DistributionScan.of(new SharedPasses(MadeUpRuns.of(4000, run -> run.run() % 10 == 0)))
            .get();

    Spread held = spread(all, "margin_0", true);
    Spread others = spread(all, "margin_0", false);
    assertThat(held.runs()).isEqualTo(3600);
    assertThat(held.edges()).isSorted().allMatch(edge -> edge > 0.18 && edge < 0.181);
    assertThat(others.edges()).hasSize(41).isSorted().allMatch(edge -> edge > -10 && edge < 0);
    assertThat(others.shares()).hasSize(40).containsOnly(0.1 / 40);
    assertThat(spread(all, "gain_1", true).shares()).containsExactly(0.9);
    assertThat(all.spreads()).noneMatch(each -> !each.held() && each.column().startsWith("gain"));
  }

  @Test
  void aWideRangeGetsLogarithmicBins() {
    ResultDistributions all =
        DistributionScan.of(new SharedPasses(MadeUpRuns.of(400, run -> false))).get();

    Spread wide = spread(all, "input_peak_rudder2", true);
    assertThat(wide.logarithmic()).isTrue();
    assertThat(wide.shares()).containsOnly(1.0 / 40);
    assertThat(all.spreads()).allMatch(Spread::held);
  }

  @Test
  void sharesAreWeighted() {
    ResultDistributions all =
        DistributionScan.of(
                new SharedPasses(
                    MadeUpRuns.of(
                        800, run -> run.run() % 2 == 0, run -> run.run() % 2 == 0 ? 1e-12 : 2)))
            .get();

    assertThat(spread(all, "violation_time", false).shares())
        .allSatisfy(share -> assertThat(share).isCloseTo(0.5e-12 / 40, withinPercentage(1e-8)));
  }

  @Test
  void eachStageCountsTheFirstRuns() {
    ResultDistributions all =
        DistributionScan.of(new SharedPasses(MadeUpRuns.of(1000, run -> run.run() % 200 == 10)))
            .get();

    assertThat(all.convergence()).hasSize(20).extracting(Stage::runs).isSorted().startsWith(10L);
    for (Stage stage : all.convergence()) {
      long violations = (stage.runs() + 189) / 200;
      assertThat(stage.violation().value()).isEqualTo((double) violations / (double) stage.runs());
    }
    Estimate last = all.convergence().get(19).violation();
    assertThat(last.lower()).isCloseTo(0.00162542, within(1e-8));
    assertThat(last.upper()).isCloseTo(0.01162947, within(1e-8));
  }

  @Test
  void oneViolatedRunFillsOneBin() {
    ResultDistributions all =
        DistributionScan.of(new SharedPasses(MadeUpRuns.of(1, run -> true))).get();

    assertThat(all.spreads()).hasSize(6).noneMatch(Spread::held);
    for (Spread spread : all.spreads()) {
      assertThat(spread.shares()).containsExactly(1.0);
      assertThat(spread.edges().get(1)).isGreaterThan(spread.edges().get(0));
    }
    assertThat(all.convergence()).extracting(Stage::runs).containsExactly(1L);
  }

  @Test
  void aTableDoesNotConverge() {
    RunsInMemory runs = MadeUpRuns.of(20, run -> true);
    RunsInMemory table = new RunsInMemory(runs.job(), runs.results(), new Estimator.None());

    assertThat(DistributionScan.of(new SharedPasses(table)).get().convergence()).isEmpty();
  }
}
