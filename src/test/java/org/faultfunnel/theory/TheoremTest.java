package org.faultfunnel.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.faultfunnel.model.Controller;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.result.AssessedRun;
import org.faultfunnel.result.Outcome;
import org.junit.jupiter.api.Test;

/** The paper's theorem: a guaranteed run holds, if the gain limit is high enough. */
class TheoremTest {
  private static final int RUNS = 16;

  @Property(seed = "1", tries = 4, shrinking = ShrinkingMode.OFF)
  void everyGuaranteedRunHolds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 2) int outputs) {
    for (int degree = 1; degree <= 3; degree++) {
      Loop loop = loop(seed, degree, outputs, 1.5, 4);
      List<AssessedRun> covered =
          Cases.simulate(loop, Cases.draw(loop, RUNS)).stream()
              .filter(AssessedRun::guaranteed)
              .toList();
      assertThat(covered).hasSizeGreaterThanOrEqualTo(RUNS / 2);
      assertThat(covered.stream().filter(run -> !run.gainLimited())).allMatch(TheoremTest::held);
      List<Scenario> limited =
          covered.stream()
              .filter(AssessedRun::gainLimited)
              .map(run -> run.result().scenario())
              .toList();
      if (!limited.isEmpty()) {
        assertThat(Cases.simulate(with(loop, 1, 1e8), limited)).allMatch(TheoremTest::held);
      }
    }
  }

  @Test
  void aGuaranteedRunCanFailAtALowLimit() {
    Loop loop = loop(1, 1, 1, 1.5, 4);
    // Those that keep an actuator.
    Guarantee guarantee = new Guarantee(loop);
    List<Scenario> scenarios =
        Cases.draw(loop, 4).stream()
            .filter(each -> guarantee.assess(Cases.uneventful(loop, each)).alpha() > 0)
            .toList();
    assertThat(scenarios).hasSizeGreaterThanOrEqualTo(3);
    assertThat(Cases.simulate(with(loop, 0.01, 1.5), scenarios))
        .allMatch(run -> run.guaranteed() && run.gainLimited() && !held(run));
    assertThat(Cases.simulate(with(loop, 0.01, 1e8), scenarios))
        .allMatch(run -> run.guaranteed() && !run.gainLimited() && held(run));
  }

  @Test
  void theOppositeWeightFails() {
    for (int degree = 1; degree <= 3; degree++) {
      Loop loop = with(loop(1, degree, 1, 1.5, 4), -1, 100);
      assertThat(Cases.simulate(loop, Cases.draw(loop, 3)))
          .allMatch(run -> run.alpha() < 0 && !run.guaranteed() && !held(run));
    }
  }

  @Test
  void aNonMinimumPhasePlantFails() {
    for (int degree = 1; degree <= 3; degree++) {
      Loop loop = loop(1, degree, 1, -3, 10);
      assertThat(Cases.simulate(loop, Cases.draw(loop, 3)))
          .allMatch(run -> run.alpha() > 0 && !run.guaranteed() && !held(run));
    }
  }

  private static boolean held(AssessedRun run) {
    return run.result().outcome() == Outcome.HELD;
  }

  private static Loop loop(long seed, int degree, int outputs, double damping, int duration) {
    return Cases.loop(
        Cases.model(new Random(seed), degree, outputs, damping, 0)
            + Cases.faults(outputs + 2)
            + "duration: %s\nreference: {y0: sin(t)%s}\ncontroller:\n  funnels:\n"
                .formatted(duration, outputs > 1 ? ", y1: 0.5*cos(2*t)" : "")
            + "    - radius: 4*exp(-t) + 0.3\n".repeat(degree));
  }

  private static Loop with(Loop loop, double weightScale, double gainLimit) {
    Controller old = loop.controller();
    return new Loop(
        loop.plant(),
        loop.duration(),
        0,
        loop.parameters(),
        loop.trim(),
        loop.initialState(),
        loop.reference(),
        loop.disturbance(),
        new Controller(
            old.groups(),
            new Law.OfFunnels(((Law.OfFunnels) old.law()).weight(), weightScale, gainLimit)),
        loop.stops(),
        loop.faults(),
        loop.customFaults(),
        loop.mixing(),
        Loop.DEFAULT_EXPOSURE,
        loop.flight());
  }
}
