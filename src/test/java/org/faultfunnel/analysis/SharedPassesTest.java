package org.faultfunnel.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.faultfunnel.analysis.distribution.DistributionScan;
import org.faultfunnel.analysis.distribution.ResultDistributions;
import org.faultfunnel.analysis.effect.EffectScan;
import org.faultfunnel.analysis.effect.Effects;
import org.junit.jupiter.api.Test;

class SharedPassesTest {
  private static final StoredRuns RUNS = MadeUpRuns.of(300, run -> run.run() % 10 == 0);

  @Test
  void scansThatShareThePassesFindWhatEachFindsAlone() {
    SharedPasses passes = new SharedPasses(RUNS);
    Supplier<Effects> effects = EffectScan.of(passes);
    Supplier<ResultDistributions> distributions = DistributionScan.of(passes);
    assertThat(distributions.get()).isEqualTo(DistributionScan.of(new SharedPasses(RUNS)).get());
    assertThat(effects.get()).isEqualTo(EffectScan.of(new SharedPasses(RUNS)).get());
  }

  @Test
  void allScansTogetherReadTheRunsTwice() {
    List<String> calls = new ArrayList<>();
    InvocationHandler noting =
        (proxy, method, arguments) -> {
          calls.add(method.getName());
          return method.invoke(RUNS, arguments);
        };
    Class<?>[] types = {StoredRuns.class};
    SharedPasses passes =
        new SharedPasses(
            (StoredRuns) Proxy.newProxyInstance(getClass().getClassLoader(), types, noting));
    Supplier<Effects> effects = EffectScan.of(passes);
    Supplier<ResultDistributions> distributions = DistributionScan.of(passes);

    assertThat(effects.get()).isNotNull();
    assertThat(distributions.get().spreads()).isNotEmpty();
    assertThat(calls).filteredOn("scan"::equals).hasSize(2);
  }

  @Test
  void aScanCannotJoinAPassThatIsOver() {
    SharedPasses passes = new SharedPasses(RUNS);
    assertThat(DistributionScan.of(passes).get().spreads()).isNotEmpty();
    assertThatIllegalStateException().isThrownBy(() -> EffectScan.of(passes));
  }
}
