package org.faultfunnel.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PassesTest {
  private static final StoredRuns RUNS = MadeUpRuns.of(300, run -> run.run() % 10 == 0);

  @Test
  void scansThatShareThePassesFindWhatEachFindsAlone() {
    Passes passes = new Passes(RUNS);
    Supplier<Effects> effects = EffectScan.of(passes);
    Supplier<Distributions> distributions = DistributionScan.of(passes);
    assertThat(distributions.get()).isEqualTo(DistributionScan.of(new Passes(RUNS)).get());
    assertThat(effects.get()).isEqualTo(EffectScan.of(new Passes(RUNS)).get());
  }

  @Test
  void aScanCannotJoinAPassThatIsOver() {
    Passes passes = new Passes(RUNS);
    assertThat(DistributionScan.of(passes).get().spreads()).isNotEmpty();
    assertThatIllegalStateException().isThrownBy(() -> EffectScan.of(passes));
  }
}
