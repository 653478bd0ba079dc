package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.ScenarioLayout;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A value that is drawn must reach the run: changing it moves a result far beyond solver noise. */
class DrawnFieldsTest {
  @ParameterizedTest
  @EnumSource(FaultType.class)
  void eachFieldOfEachFault(FaultType type) {
    List<String> fields =
        type.fields().stream()
            .map(FaultField::key)
            .map(key -> key + ": {uniform: [0.3, 0.6]}")
            .toList();

    assertEachValueMatters(
        Runs.firstOrder(
            "-1",
            """
        duration: 2
        reference: {y: 2*sin(t)}
        controller:
          funnels: [radius: 3]
        faults:
          - {actuator: drive, type: %s, %s}
        """
                .formatted(type.key(), String.join(", ", fields))));
  }

  @Test
  void parametersWhereverTheyStand() {
    StringBuilder parameters = new StringBuilder();
    for (String name :
        List.of("a", "b", "c", "start", "target", "wind", "width", "share", "extra")) {
      parameters.append("  ").append(name).append(": {uniform: [0.3, 0.6]}\n");
    }

    assertEachValueMatters(
        JobReader.parse(
                """
        format: 1
        name: Parameters everywhere
        model: {states: [x], inputs: [drive], outputs: [y], A: [[-a]], B: [[b]], C: [[c]]}
        duration: 2
        initial-state: {x: start}
        reference: {y: target*sin(t)}
        disturbance: {x: wind*cos(t)}
        controller:
          funnels: [radius: 1 + width]
        faults:
          - {actuator: drive, type: custom, gain: share, adds: extra}
        sampling: {runs: 1}
        parameters:
        """
                    + parameters)
            .loop());
  }

  private static void assertEachValueMatters(Loop loop) {
    Kernel kernel = Kernel.scalar(loop);
    List<ScenarioLayout.Column> columns = new ScenarioLayout(loop).columns();
    double[] low = new double[columns.size()];
    Arrays.fill(low, 0.3);
    RunResult before = Runs.one(kernel, Runs.scenario(low));
    assertThat(columns).isNotEmpty();
    for (int i = 0; i < low.length; i++) {
      double[] values = low.clone();
      values[i] = 0.6;
      RunResult after = Runs.one(kernel, Runs.scenario(values));
      double change =
          Math.abs(after.finalState()[0] - before.finalState()[0])
              + Math.abs(after.margins()[0] - before.margins()[0]);
      assertThat(change).as(columns.get(i).name()).isGreaterThan(2e-3);
    }
  }
}
