package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faultfunnel.model.Loop;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Monitors that have no value for a moment, along x = t. */
class MonitorDomainTest {
  private static List<RunResult> fly(String monitor, String computer) {
    Loop loop =
        Runs.firstOrder(
            "0",
            """
        duration: 100
        parameters: {at: {uniform: [5, 95], nominal: 200}}
        reference: {y: t}
        controller: {law: formulas, funnels: [radius: 9], commands: {drive: 1}}
        monitors: {plain: x, odd: "%s"}
        %s
        """
                .formatted(monitor, computer));
    return Runs.all(Kernel.scalar(loop), Runs.draw(loop, Integer.getInteger("runs", 5)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/(x - at)",
        "1e-6/(x - at)",
        "1/(t - at)",
        "(x - at)^-2",
        "tan(x/at*pi/2)",
        "log(abs(x - at))",
        "sqrt((x - at)^2 - 1e-6)",
        "log(abs(x - at) - 1e-4)",
        "asin(1.000001*cos((x - at)/50))"
      })
  void itLeavesTheRunUnresolved(String monitor) {
    for (String computer : List.of("", "computer: {period: 0.5, delay: 0}")) {
      assertThat(fly(monitor, computer))
          .allSatisfy(
              run -> {
                assertThat(run.outcome()).isEqualTo(Outcome.UNRESOLVED);
                assertThat(run.reason()).contains("the monitor 'odd'");
                assertThat(run.monitored().greatest()[0])
                    .isCloseTo(run.scenario().values()[0], within(0.1));
              });
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "atan(1/(x - at))",
        "1 + (x - at)/abs(x - at)",
        "sin(x - at)/(x - at)",
        "sat(1/(x - at), 50)",
        "1/((x - at)^2 + 1e-6)",
        "sqrt(abs(x - at))"
      })
  void aMonitorThatStaysBoundedDoesNot(String monitor) {
    assertThat(fly(monitor, "")).allSatisfy(run -> assertThat(run.reason()).isNull());
  }
}
