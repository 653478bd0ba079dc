package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.result.History;
import org.faultfunnel.result.History.Sample;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "b737-faults",
        "every-fault",
        "starts-outside",
        "open-funnels",
        "degree-one",
        "degree-three",
        "non-minimum-phase"
      })
  void recordingChangesNoBitAndShowsWhatTheOracleFound(String name) {
    ReferenceCase oracle = ReferenceCase.named(name);
    Loop loop = oracle.job().loop();
    Kernel kernel = Kernel.scalar(loop);
    for (RunResult expected : oracle.expected().stream().limit(12).toList()) {
      Scenario scenario = expected.scenario();
      History history = kernel.history(scenario);
      List<Sample> samples = history.samples();

      assertThat(Runs.bits(history.result())).isEqualTo(Runs.bits(Runs.one(kernel, scenario)));
      assertThat(samples.stream().map(Sample::time).toList()).startsWith(0.0).isSorted();
      if (history.result().reason() == null) {
        Sample last = samples.get(samples.size() - 1);
        assertThat(last.time()).isCloseTo(loop.duration(), within(1e-9));
        assertThat(last.state()).containsExactly(history.result().finalState(), within(1e-9));
      }
      if (expected.outcome() == Outcome.HELD) {
        assertPeaks(samples, expected);
      }
    }
  }

  /** A peak may lie between two samples, so these are looser than the accuracy contract. */
  private static void assertPeaks(List<Sample> samples, RunResult expected) {
    for (int i = 0; i < expected.margins().length; i++) {
      int level = i;
      assertThat(
              samples.stream()
                  .mapToDouble(each -> 1 - each.errors()[level] / each.radii()[level])
                  .min()
                  .orElseThrow())
          .isCloseTo(expected.margins()[level], within(0.01));
    }
    for (int i = 0; i < expected.inputPeaks().length; i++) {
      int input = i;
      double peak = expected.inputPeaks()[input];
      assertThat(
              samples.stream()
                  .mapToDouble(each -> Math.abs(each.inputs()[input]))
                  .max()
                  .orElseThrow())
          .isCloseTo(peak, within(0.02 * peak + 1e-6));
    }
  }
}
