package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas that are finite throughout, though a part of them overflows or nearly vanishes. */
class GuardedFormulasTest {
  /** The margins are SciPy's, from steps of at most 0.02 s. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5/(1 + exp(2500 - x)) - 5/(1 + exp(2520 - x))   | h                  | -1.40634
          0.1/(1 + exp(0.5*(x - 200)))                    | h                  | 0.57439
          20/(exp((x - 2500)/3) + exp((2500 - x)/3))^2    | h                  | 0.27727
          0.1*sin(t)                                      | h/max(t, 1e-9)     | 0.65610
          0.1*gust(5, 4)                                  | h/max(t - 5, 1e-9) | 0.66057
          """)
  void runsReachTheirEnd(String force, String monitor, double margin) {
    RunResult run = run(force, monitor);

    assertThat(run.reason()).isNull();
    assertThat(run.margins()[0]).isCloseTo(margin, within(2e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/(h - 0.05)", "1000 + 1e-3/(x - 2500.3)^2", "log(abs(x - 2500.3))"})
  void aWeakPoleStillEndsTheRun(String monitor) {
    assertThat(run("0.1*sin(t)", monitor).reason()).contains("met a pole");
  }

  private static RunResult run(String force, String monitor) {
    return Runs.first(
        JobReader.parseStored(
                """
                    duration: 60
                    model:
                      states: [x, h, w]
                      inputs: [lift]
                      outputs: {h: h}
                      dynamics: {x: 80, h: w, w: "lift - 0.7*w + %s"}
                    reference: {h: 0}
                    controller: {law: formulas, funnels: [radius: 0.3], commands: {lift: -0.5*h - 0.5*w}}
                    monitors: {watched: "%s"}
                    """
                    .formatted(force, monitor))
            .loop());
  }
}
