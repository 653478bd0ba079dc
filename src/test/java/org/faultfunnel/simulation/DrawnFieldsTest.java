package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.ScenarioLayout;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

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
                    .formatted(type.key(), String.join(", ", fields))
                + (type == FaultType.SLOWDOWN ? "servos: [{actuator: drive, lag: 0.5}]" : "")));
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

  @ParameterizedTest
  @EnumSource(value = FaultType.class, mode = EnumSource.Mode.EXCLUDE, names = "SLOWDOWN")
  void eachFieldOfEachSensorFault(FaultType type) {
    String fields =
        type.fields().stream()
            .map(field -> field.key() + ": {uniform: [0.3, 0.6]}")
            .collect(Collectors.joining(", "));

    assertEachValueMatters(
        Runs.firstOrder(
            "-1",
            """
        duration: 2
        reference: {y: 2*sin(t)}
        controller: {funnels: [radius: 3]}
        computer: {period: 0.05}
        faults: [{sensor: x, type: %s, %s}]
        """
                .formatted(type.key(), fields)));
  }

  /** Each {@code @} becomes a parameter of its own, derived from one that is drawn. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "servos: [{actuator: drive, lag: @, rate-limit: @}]",
        "servos: [{actuator: drive, frequency: 5*@, damping: @, rate-limit: @}]",
        "computer: {period: 0.1, delay: @}",
        "computer: {period: 0.1}\nsensors: [{state: x, lag: @, bias: @, noise: @}]",
        "sensors: [{state: x, lag: @, bias: @}]",
        "turbulence: {wind: {axis: vertical, sigma: @, length: @, airspeed: @}}\ndisturbance: {x: wind}",
        "signals: {push: @*t, twice: push + @}\ndisturbance: {x: twice}"
      })
  void parametersInEachPartOfAFlightLoop(String keys) {
    String job =
        keys
            + "\nduration: 2\nreference: {y: 2*sin(t)}\ncontroller: {funnels: [radius: 3]}\nparameters:\n";
    for (int i = 0; job.contains("@"); i++) {
      job =
          job.replaceFirst("@", "derived" + i)
              + "  drawn%d: {uniform: [0.3, 0.6]}\n  derived%<d: 1*drawn%<d\n".formatted(i);
    }

    assertEachValueMatters(Runs.firstOrder("-1", job));
  }

  @ParameterizedTest
  @CsvSource({
    "period: 0.1, period: 0.2",
    "period: 0.05, period: 0.25",
    "lateral, longitudinal",
    "drive: 1, drive: 2"
  })
  void constantsOfAFlightLoop(String old, String replacement) {
    String job =
        """
        duration: 2
        model: {states: [x], inputs: [drive], outputs: [y], A: [[-1]], B: [[1]], C: [[1]], input-trim: {drive: 1}}
        reference: {y: 2*sin(t)}
        controller: {funnels: [radius: 3]}
        computer: {period: 0.1}
        turbulence: {wind: {axis: lateral, sigma: 1, length: 1, airspeed: 1, period: 0.05}}
        disturbance: {x: wind}
        faults: [{actuator: drive, type: decay, time: 1, remaining: 0.5}]
        """;
    List<RunResult> runs =
        Stream.of(job, job.replace(old, replacement))
            .map(text -> JobReader.parse(text).loop())
            .map(loop -> Runs.one(Kernel.scalar(loop), Runs.draw(loop, 1).get(0)))
            .toList();

    assertThat(change(runs.get(0), runs.get(1))).isGreaterThan(2e-3);
  }

  private static double change(RunResult before, RunResult after) {
    return Math.abs(after.finalState()[0] - before.finalState()[0])
        + Math.abs(after.margins()[0] - before.margins()[0]);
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
      values[i] = columns.get(i).isNoiseSeed() ? 1 : 0.6;
      RunResult after = Runs.one(kernel, Runs.scenario(values));
      assertThat(change(before, after)).as(columns.get(i).name()).isGreaterThan(2e-3);
    }
  }
}
