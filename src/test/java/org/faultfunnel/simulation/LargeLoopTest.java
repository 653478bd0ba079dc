package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.SolverSettings;
import org.junit.jupiter.api.Test;

/** A flexible aircraft, far larger than the shipped models. */
class LargeLoopTest {
  @Test
  void fortyStatesSixteenInputsAndOverAHundredFaultsRunAsVectors() {
    Loop loop = JobReader.parse(job(40, 16)).loop();
    assertThat(loop.faults()).hasSize(112);
    List<Scenario> scenarios = Runs.draw(loop, 3);
    Kernel kernel = new Kernel(loop, SolverSettings.ofWidth(4));

    List<RunResult> results = Runs.all(kernel, scenarios);

    assertThat(kernel.name()).startsWith("vector-256");
    assertThat(results).map(RunResult::outcome).containsOnly(Outcome.HELD);
    assertThat(results.stream().map(Runs::bits).toList())
        .doesNotHaveDuplicates()
        .isEqualTo(Runs.all(Kernel.scalar(loop), scenarios).stream().map(Runs::bits).toList());
    ReferenceSimulator reference = new ReferenceSimulator(loop);
    for (RunResult result : results) {
      assertThat(
              AccuracyContract.misses(
                  ResultSchema.of(loop), reference.simulate(result.scenario()), result))
          .isEmpty();
    }
  }

  /** Elastic modes in pairs, then three angles, which are the outputs, and their rates. */
  static String job(int states, int inputs) {
    Random random = new Random(1);
    int angles = states - 6;
    return """
        duration: 0.1
        model: {states: %s, inputs: %s, outputs: [p, q, r], A: %s, B: %s, C: %s}
        reference: {p: 0.5*sin(t), q: 0.2*cos(t), r: 0}
        controller: {weight: pseudoinverse, funnels: [radius: 1, radius: 2]}
        faults:
          - &fault {actuator: %2$s, type: loss, probability: 0.1, time: {uniform: [0, 0.1]}}
          - {<<: *fault, type: saturation, level: 0.02}
          - {<<: *fault, type: bias, offset: 0.1}
          - {<<: *fault, type: oscillation, amplitude: 0.1, frequency: 2}
          - {<<: *fault, type: stuck, position: 0.1}
          - {<<: *fault, type: lock}
          - {<<: *fault, type: decay, remaining: 0.5}
        """
        .formatted(
            list(states, i -> "x" + i),
            list(inputs, i -> "u" + i),
            list(states, i -> list(states, j -> entryOfA(i, j, angles, random))),
            list(states, i -> list(inputs, j -> isRate(i, angles) ? random.nextGaussian() : 0)),
            list(3, i -> list(states, j -> j == angles + i ? 1 : 0)));
  }

  private static boolean isRate(int state, int angles) {
    return state < angles ? state % 2 == 1 : state >= angles + 3;
  }

  private static double entryOfA(int row, int column, int angles, Random random) {
    if (!isRate(row, angles)) {
      return column == row + (row < angles ? 1 : 3) ? 1 : 0;
    }
    if (row >= angles || column >= angles) {
      return random.nextGaussian() / 10;
    }
    return column == row ? -1 : column == row - 1 ? -10.0 * row : 0;
  }

  private static String list(int size, IntFunction<Object> item) {
    return IntStream.range(0, size)
        .mapToObj(item)
        .map(String::valueOf)
        .collect(Collectors.joining(", ", "[", "]"));
  }
}
