package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.faultfunnel.model.Loop;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which loops get a new numerics version, and which of their stored runs are in doubt. */
class NumericsTest {
  private static Loop loop(String keys) {
    return Runs.firstOrder("-1", "duration: 9\nreference: {y: sin(t)*tanh(t - 2)}\n" + keys);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      disturbance: {x: "x^2*sin(x) + abs(t - 3)/(1 + t)"} | 2 |
      computer: {period: 0.1, delay: 0}                   | 2 |
      monitors: {level: x}                                | 4 |
      disturbance: {x: "exp(-x^2)"}                       | 4 | narrow feature
      monitors: {ratio: 1/(x + 2)}                        | 4 | pole
      """)
  void onlyLoopsThatAChangeTouchesRise(String keys, int version, @Nullable String doubt) {
    Loop loop = loop("controller: {funnels: [radius: 1]}\n" + keys);

    assertThat(Kernel.numerics(loop)).isEqualTo(version);
    assertThat(Kernel.correctionSince(loop, 4)).isEmpty();
    assertThat(Kernel.correctionSince(loop, 2).map(text -> doubt != null && text.contains(doubt)))
        .isEqualTo(doubt == null ? Optional.empty() : Optional.of(true));
  }
}
