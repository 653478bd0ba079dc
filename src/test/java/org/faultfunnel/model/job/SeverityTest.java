package org.faultfunnel.model.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faultfunnel.analysis.RunsInMemory;
import org.faultfunnel.analysis.SharedPasses;
import org.faultfunnel.analysis.effect.EffectScan;
import org.faultfunnel.analysis.effect.Effects;
import org.faultfunnel.analysis.verdict.Verdict;
import org.faultfunnel.analysis.verdict.Verdict.Kind;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.statistics.Estimator;
import org.junit.jupiter.api.Test;

/** A cart with two motors, either of which can follow the reference alone. */
class SeverityTest {
  private static final String CART =
      """
      model: {states: [x], inputs: [a, b], outputs: [y], A: [[0]], B: [[1, 1]], C: [[1]]}
      duration: 3
      exposure: 4
      reference: {y: sin(t)}
      controller: {funnels: [{radius: 0.2}]}
      sampling: {runs: 40}
      requirements: [{holds: margin_0 > 0, severity: %s}]
      %s
      """;
  private static final String MOTORS = "faults: [{actuator: [a, b], type: loss, %s, time: -1}]";
  private static final String SUPPLY =
      "common-causes: [{name: supply, %s, time: -1, faults: [{actuator: [a, b], type: loss}]}]";

  @Test
  void aSeverityIsHeldAgainstTheProbabilityPerFlightHour() {
    RunsInMemory few = simulate("minor", MOTORS.formatted("rate: 1e-12"));
    // With no failure in n runs the bound is 1 − 0.05^(1/n), which passes 4 · 1e-3 at n = 748.
    for (int count : List.of(747, 748)) {
      Verdict verdict =
          new RunsInMemory(few.job(), few.results(), new Estimator.Plain(count))
              .conclusions()
              .verdicts()
              .get(0);
      assertThat(verdict.stated().upper())
          .isCloseTo((1 - Math.pow(0.05, 1.0 / count)) / 4, within(1e-10));
      assertThat(verdict.requirement().limit()).isEqualTo(1e-3);
      assertThat(verdict.kind()).isEqualTo(count == 748 ? Kind.PASS : Kind.INCONCLUSIVE);
    }
  }

  @Test
  void aCauseThatIsNeverDrawnStillFailsACatastrophicRequirement() {
    Verdict verdict = judge("catastrophic", SUPPLY.formatted("rate: 1e-15"));
    assertThat(verdict.failed()).isZero();
    assertThat(verdict.kind()).isEqualTo(Kind.FAIL);
    assertThat(verdict.runsToSettle()).isNaN();
    assertThat(verdict.remark()).contains("supply alone (1 of 1 draws");
    assertThat(judge("hazardous", SUPPLY.formatted("rate: 1e-15")).kind())
        .isEqualTo(Kind.INCONCLUSIVE);
  }

  @Test
  void aStoredRunNamesTheCause() {
    assertThat(judge("catastrophic", SUPPLY.formatted("probability: 0.5")).remark())
        .contains("supply alone (run ");
  }

  @Test
  void aPairIsNoSingleFault() {
    Verdict verdict = judge("catastrophic", MOTORS.formatted("probability: 0.5"));
    assertThat(verdict.failed()).isPositive();
    assertThat(verdict.remark()).startsWith("No single fault");
  }

  @Test
  void aCertainFaultOccursBesideTheSingleOne() {
    String faults =
        "faults: [{actuator: a, type: loss, time: -1},"
            + " {actuator: b, type: loss, rate: 1e-15, time: -1}]";
    assertThat(judge("catastrophic", faults).remark()).contains("fails with b_loss alone");
  }

  @Test
  void aCauseIsOneEffect() {
    Effects effects =
        EffectScan.of(new SharedPasses(simulate("minor", SUPPLY.formatted("probability: 0.5"))))
            .get();
    assertThat(effects.faults()).containsExactly("supply");
  }

  private static Verdict judge(String severity, String faults) {
    return simulate(severity, faults).conclusions().verdicts().get(0);
  }

  private static RunsInMemory simulate(String severity, String faults) {
    return RunsInMemory.simulate(JobReader.parse(CART.formatted(severity, faults)));
  }
}
