package org.faultfunnel.analysis.effect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.faultfunnel.analysis.MadeUpRuns.has;
import static org.faultfunnel.analysis.MadeUpRuns.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.faultfunnel.analysis.MadeUpRuns;
import org.faultfunnel.analysis.RunsInMemory;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.distribution.DistributionScan;
import org.faultfunnel.analysis.effect.Effects.Effect;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.statistics.Estimate;
import org.faultfunnel.statistics.Estimator;
import org.junit.jupiter.api.Test;

class EffectScanTest {
  private static boolean bothDecay(Scenario scenario) {
    return has(scenario, "rudder1_decay") && has(scenario, "rudder2_decay");
  }

  private static Estimate cell(Effects effects, String row, String column) {
    return effects
        .matrix()
        .get(effects.faults().indexOf(row))
        .get(effects.faults().indexOf(column));
  }

  private static void assertCovers(Estimate estimate, double truth, double widest) {
    assertThat(truth).isBetween(estimate.lower(), estimate.upper());
    assertThat(estimate.upper() - estimate.lower()).isLessThan(widest);
  }

  @Test
  void findsThePairThatViolates() {
    RunsInMemory runs = MadeUpRuns.of(6000, EffectScanTest::bothDecay);
    Effects effects = EffectScan.of(new SharedPasses(runs)).get();

    List<Effect> leading = effects.rankings().get(0).effects().subList(0, 2);
    assertThat(leading)
        .extracting(Effect::name)
        .containsExactlyInAnyOrder("rudder1_decay", "rudder2_decay");
    leading.forEach(effect -> assertCovers(effect.difference(), 0.3, 0.05));
    long both = runs.results().stream().filter(run -> bothDecay(run.scenario())).count();
    long one = runs.results().stream().filter(run -> has(run.scenario(), "rudder1_decay")).count();
    assertThat(cell(effects, "rudder1_decay", "rudder1_decay"))
        .isEqualTo(Estimate.binomial(both, one, 0.975));
    Estimate pair = cell(effects, "rudder2_decay", "rudder1_decay");
    assertThat(pair).isEqualTo(cell(effects, "rudder1_decay", "rudder2_decay"));
    assertThat(pair.value()).isEqualTo(1);
    assertThat(pair.lower()).isCloseTo(Math.pow(0.025, 1.0 / (double) both), within(1e-12));
  }

  @Test
  void ranksThePeaksOfHeldRunsAlone() {
    Effects effects =
        EffectScan.of(new SharedPasses(MadeUpRuns.of(6000, EffectScanTest::bothDecay))).get();

    Effects.Ranking ranking = effects.rankings().get(1);
    assertThat(ranking.target()).isEqualTo("input_peak_rudder1");
    assertThat(ranking.effects().subList(0, 2))
        .extracting(Effect::name)
        .containsExactly("rudder1_bias", "rudder2_bias_offset");
    assertCovers(ranking.effects().get(0).difference(), 2, 0.05);
    assertCovers(ranking.effects().get(1).difference(), 1, 0.25);
    assertThat(effects.rankings().get(3).effects()).as("a constant peak").isEmpty();
  }

  @Test
  void aCurveShowsAThreshold() {
    Effects effects =
        EffectScan.of(
                new SharedPasses(
                    MadeUpRuns.of(6000, run -> value(run, "rudder1_decay_time") < 2.5)))
            .get();

    Effects.Curve curve = effects.curves().get(0);
    assertThat(curve.column()).isEqualTo("rudder1_decay_time");
    assertThat(curve.bins()).hasSize(10).allMatch(bin -> bin.runs() > 120 && bin.runs() < 240);
    assertThat(curve.bins().subList(0, 2)).allMatch(bin -> bin.probability().value() == 1);
    assertThat(curve.bins().subList(3, 10)).allMatch(bin -> bin.probability().value() == 0);
  }

  @Test
  void weightsKeepATinyProbability() {
    // Weighing one decay down by 1e-12 leaves it a probability of 0.3e-12 / 0.7.
    Effects effects =
        EffectScan.of(
                new SharedPasses(
                    MadeUpRuns.of(
                        6000,
                        EffectScanTest::bothDecay,
                        run -> has(run, "rudder2_decay") ? 1e-9 : 1e3)))
            .get();

    Estimate given = cell(effects, "rudder1_decay", "rudder1_decay");
    assertThat(given.value()).isCloseTo(0.3e-12 / 0.7, withinPercentage(10));
    assertCovers(given, 0.3e-12 / 0.7, 1e-13);
    assertThat(effects.rankings().get(0).effects().get(0).name()).isEqualTo("rudder2_decay");
  }

  @Test
  void theOrderOfRunsChangesNothing() {
    RunsInMemory runs =
        MadeUpRuns.of(
            9000, EffectScanTest::bothDecay, run -> Math.pow(3.1, (double) (run.run() % 9) - 6));
    List<RunResult> shuffled = new ArrayList<>(runs.results());
    Collections.shuffle(shuffled, new Random(1));
    RunsInMemory other = new RunsInMemory(runs.job(), shuffled, runs.estimator());

    assertThat(EffectScan.of(new SharedPasses(other)).get())
        .isEqualTo(EffectScan.of(new SharedPasses(runs)).get());
    assertThat(DistributionScan.of(new SharedPasses(other)).get())
        .isEqualTo(DistributionScan.of(new SharedPasses(runs)).get());
  }

  @Test
  void nothingExplainsAnOutcomeThatNeverChanges() {
    Effects never = EffectScan.of(new SharedPasses(MadeUpRuns.of(300, run -> false))).get();
    Effects always = EffectScan.of(new SharedPasses(MadeUpRuns.of(300, run -> true))).get();
    Effects single = EffectScan.of(new SharedPasses(MadeUpRuns.of(1, run -> false))).get();

    assertThat(never.rankings().get(0).effects()).isEmpty();
    assertThat(never.curves()).isEmpty();
    assertThat(cell(never, "rudder1_bias", "rudder1_bias").upper()).isBetween(0.03, 0.1);
    assertThat(always.rankings()).hasSize(5).allMatch(ranking -> ranking.effects().isEmpty());
    assertThat(single.rankings()).hasSize(5).allMatch(ranking -> ranking.effects().isEmpty());
    assertThat(single.faults()).isEmpty();
  }

  @Test
  void aTableGetsNoProbabilityAndNoBounds() {
    RunsInMemory runs = MadeUpRuns.of(500, EffectScanTest::bothDecay);
    Effects effects =
        EffectScan.of(
                new SharedPasses(
                    new RunsInMemory(runs.job(), runs.results(), new Estimator.None())))
            .get();

    assertThat(effects.rankings().get(0).effects()).isEmpty();
    assertThat(effects.matrix()).isEmpty();
    assertThat(effects.curves()).isEmpty();
    Estimate strongest = effects.rankings().get(1).effects().get(0).difference();
    assertThat(strongest.value()).isCloseTo(2, within(0.1));
    assertThat(strongest.lower()).isNaN();
  }

  @Test
  void tiedValuesStayInOneBinAndLeaveNoneEmpty() {
    ValueSample sample = new ValueSample();
    for (int run = 0; run < 5000; run++) {
      sample.add(ValueSample.key(run, 1), run % 5 == 0 ? 0.1 : 0.7);
    }

    assertThat(sample.cuts(2)).containsExactly(0.1);
    assertThat(sample.cuts(10)).containsExactly(0.1);
  }
}
