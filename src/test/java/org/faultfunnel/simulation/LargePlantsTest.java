package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Plants of 20 states on which the modes of A are a poor guide, against the reference simulator.
 */
class LargePlantsTest {
  private static final int SIZE = 20;
  private static final String FUNNEL_LAW = "controller: {funnels: [radius: 0.5]}";

  private interface Entries {
    Object at(int row, int column);
  }

  /** Its symmetric part is −2 I, so any output is minimum phase with B = Cᵀ. */
  private static double dense(int row, int column) {
    return row == column ? -2 : Math.signum(column - row) * Math.sin(1.0 + row * column) / 2;
  }

  static Stream<Arguments> plants() {
    String measures =
        IntStream.range(0, SIZE).mapToObj(i -> "x" + i).collect(Collectors.joining(", "));
    String gains =
        IntStream.range(0, SIZE)
            .mapToObj(i -> Double.toString(-20 * Math.cos(i)))
            .collect(Collectors.joining(", "));
    return Stream.of(
        Arguments.of(
            "one eigenvalue, twenty times",
            (Entries) (i, j) -> j > i ? 0.1 : j == i ? -2 : 0,
            FUNNEL_LAW),
        Arguments.of("every entry drawn", (Entries) (i, j) -> "k*" + dense(i, j), FUNNEL_LAW),
        Arguments.of(
            "stiff", (Entries) (i, j) -> i == j ? -Math.pow(1.5, i) : dense(i, j), FUNNEL_LAW),
        Arguments.of(
            "a nonlinear disturbance",
            (Entries) LargePlantsTest::dense,
            FUNNEL_LAW + "\ndisturbance: {x3: -40*x3^3 + sin(x7)}"),
        Arguments.of(
            "a continuous linear law",
            (Entries) LargePlantsTest::dense,
            "controller: {law: linear, funnels: [radius: 0.5], measures: [%s, reference_y], D: [[%s, 20]]}"
                .formatted(measures, gains)),
        Arguments.of(
            "a computer",
            (Entries) LargePlantsTest::dense,
            FUNNEL_LAW + "\ncomputer: {period: 0.01, delay: 0.004}"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("plants")
  void meetsTheContractInFewStepsOfQuadraticCost(String name, Entries a, String keys) {
    Loop loop =
        JobReader.parse(
                """
        duration: 3
        parameters: {k: {uniform: [0.7, 1.3]}}
        model: {states: [%s], inputs: [u], outputs: [y], A: %s, B: %s, C: %s}
        reference: {y: 0.5*sin(2*t)}
        faults: [{actuator: u, type: decay, time: 1, remaining: {uniform: [0.3, 0.9]}}]
        """
                        .formatted(
                            IntStream.range(0, SIZE)
                                .mapToObj(i -> "x" + i)
                                .collect(Collectors.joining(", ")),
                            matrix(SIZE, SIZE, a),
                            matrix(SIZE, 1, (i, j) -> Math.cos(i)),
                            matrix(1, SIZE, (i, j) -> Math.cos(j)))
                    + keys)
            .loop();
    Kernel kernel = Kernel.scalar(loop);

    for (RunResult run : Runs.all(kernel, Runs.draw(loop, 2))) {
      assertThat(run.outcome()).isEqualTo(Outcome.HELD);
      assertThat(
              AccuracyContract.misses(
                  ResultSchema.of(loop),
                  new ReferenceSimulator(loop).simulate(run.scenario()),
                  run))
          .isEmpty();
      assertThat(run.steps()).isLessThan(400);
    }
    // Two plain eliminations alone would take 5·20³/3 multiplications.
    assertThat(kernel.instructions()).isLessThan(5 * SIZE * SIZE * SIZE / 3);
  }

  private static String matrix(int rows, int columns, Entries entries) {
    return IntStream.range(0, rows)
        .mapToObj(i -> IntStream.range(0, columns).mapToObj(j -> entries.at(i, j)).toList())
        .toList()
        .toString();
  }
}
