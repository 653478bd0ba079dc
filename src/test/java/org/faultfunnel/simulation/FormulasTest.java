package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.codegen.Backend;
import org.faultfunnel.expression.ExpressionPrinter;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.ExpressionMatrix;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.Plant;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceCase;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.solver.SolverSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models and laws of formulas, and tables, against the same loops written another way. */
class FormulasTest {
  private static final String CART =
      """
      duration: 4
      parameters: {drag: {uniform: [0.5, 1.5]}}
      reference: {y: sin(t)}
      limits: {push: 6}
      faults: [{actuator: push, type: decay, probability: 0.5, time: 1, remaining: {uniform: [0.4, 1]}}]
      """;

  private static final String FUNNEL_LAW =
      "controller: {weight: [[2]], gain-limit: 50, funnels: [radius: 0.5, radius: 1.5]}\n";

  private static String cart(String acceleration) {
    return CART
        + """
        model:
          states: [x, v]
          inputs: [push]
          outputs: {y: x}
          dynamics: {x: v, v: "%s"}
        """
            .formatted(acceleration);
  }

  private static Loop loop(String yaml) {
    Job job = JobReader.parse(yaml);
    assertThat(JobReader.parseStored(JobWriter.toYaml(job))).isEqualTo(job);
    return job.loop();
  }

  /** In the columns that {@code actual} has, for the kernel and the reference simulator. */
  private static void assertSameResults(Loop expected, Loop actual) {
    List<Scenario> scenarios = Runs.draw(expected, 6);
    List<RunResult> right = Runs.all(Kernel.scalar(expected), scenarios);
    List<RunResult> found = Runs.all(Kernel.scalar(actual), scenarios);
    assertThat(right).map(RunResult::outcome).contains(Outcome.HELD);
    for (int i = 0; i < right.size(); i++) {
      assertThat(AccuracyContract.misses(ResultSchema.of(actual), right.get(i), found.get(i)))
          .isEmpty();
    }
    assertThat(
            AccuracyContract.misses(
                ResultSchema.of(actual),
                right.get(0),
                new ReferenceSimulator(actual).simulate(scenarios.get(0))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"b737-faults", "b737-flight"})
  void theBoeingAsFormulasMeetsTheResultsOfItsMatrices(String name) {
    ReferenceCase reference = ReferenceCase.named(name);
    Plant plant = reference.job().loop().plant();
    StringBuilder formulas = new StringBuilder("  outputs:\n");
    for (int j = 0; j < plant.outputs().size(); j++) {
      formulas.append(
          "    %s: %s\n".formatted(plant.outputs().get(j), sum(plant.c(), j, plant.states())));
    }
    formulas.append("  dynamics:\n");
    for (int i = 0; i < plant.states().size(); i++) {
      formulas.append(
          "    %s: %s + %s\n"
              .formatted(
                  plant.states().get(i),
                  sum(plant.a(), i, plant.states()),
                  sum(plant.b(), i, plant.inputs())));
    }
    Loop loop =
        loop(
            JobWriter.toYaml(reference.job())
                .replaceFirst("  outputs: .*\n(  .*\n)+", formulas.toString()));

    assertThat(loop.plant().isLinear()).isFalse();
    assertThat(reference.disagreements(Runs.all(Kernel.scalar(loop), reference.scenarios())))
        .isEmpty();
  }

  private static String sum(ExpressionMatrix matrix, int row, List<String> names) {
    return IntStream.range(0, names.size())
        .mapToObj(
            j -> "(%s)*%s".formatted(ExpressionPrinter.print(matrix.entry(row, j)), names.get(j)))
        .collect(Collectors.joining(" + "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "computer: {period: 0.02, delay: 0.01}\nsensors: [{state: v, noise: 0.01}]\n"})
  void theFunnelLawAsFormulasAgreesWithTheBuiltInOne(String computer) {
    String plant = cart("push - drag*v*abs(v)") + computer;

    assertSameResults(
        loop(plant + FUNNEL_LAW),
        loop(
            plant
                + """
        controller:
          law: formulas
          funnels: [radius: 0.5]
          definitions:
            e0: x - reference_y
            e1: v - reference_rate_y + e0/max(1 - (e0/0.5)^2, 1/50)
          commands: {push: "-2*e1/max(1 - (e1/1.5)^2, 1/50)"}
        """));
  }

  private static final String TABLES =
      """
      tables:
        friction: {breakpoints: [-0.5, 0, 0.1, 0.5], values: [-0.5, 0, 0.3, 1.5]}
        spring:
          row-breakpoints: [-0.4, 0.2, 0.7]
          column-breakpoints: [-0.6, -0.1, 0.3, 0.6]
          values: [[0.24, 0.04, -0.12, -0.24], [-0.12, -0.02, 0.06, 0.12], [-0.42, -0.07, 0.21, 0.42]]
      """;

  /** The motion goes beyond the breakpoints of both. */
  @Test
  void aTableAgreesWithTheFormulaThatItSamples() {
    assertSameResults(
        loop(
            cart(
                    "push - drag*(3*max(0, sat(v, 0.5)) + min(0, sat(v, 0.5)))/4 - min(max(x, -0.4), 0.7)*sat(v, 0.6)")
                + FUNNEL_LAW),
        loop(cart("push - drag*friction(v)/4 - spring(x, v)") + FUNNEL_LAW + TABLES));
  }

  @ParameterizedTest
  @CsvSource({"4, BY_SIZE", "2, TAPE", "1, TAPE"})
  void tablesGiveEqualBitsInEveryKernel(int width, Backend.Form form) {
    Loop loop =
        loop(cart("push - friction(drag)*friction(v)/4 - spring(x, t/4)") + FUNNEL_LAW + TABLES);
    List<Scenario> scenarios = Runs.draw(loop, 9);

    assertThat(Runs.all(new Kernel(loop, new SolverSettings(width, form, 1, 1_000_000)), scenarios))
        .map(Runs::bits)
        .isEqualTo(Runs.all(Kernel.scalar(loop), scenarios).stream().map(Runs::bits).toList());
  }

  /** With u = −3 z and z′ = z/2 + x, from x = 1, the first ticks can be followed by hand. */
  @Test
  void aDiscreteLawIsTakenAsItIs() {
    Loop loop =
        Runs.firstOrder(
            "0",
            """
        duration: 0.4
        initial-state: {x: 1}
        reference: {y: 0}
        computer: {period: 0.1}
        controller: {law: linear, funnels: [radius: 2], measures: [x], Ts: 0.1, A: [[0.5]], B: [[1]], C: [[-3]]}
        """);

    // z = 0, 1, 1.5, 1.45, and x = 1, 1, 0.7, 0.25, −0.185.
    for (RunResult run :
        List.of(
            Runs.one(Kernel.scalar(loop), Runs.scenario()),
            new ReferenceSimulator(loop).simulate(Runs.scenario()))) {
      assertThat(run.finalState()[0]).isCloseTo(-0.185, within(1e-12));
      assertThat(run.commandPeaks()[0]).isCloseTo(4.5, within(1e-12));
      assertThat(run.gains()).isEmpty();
    }
  }

  private static final String TANK =
      """
      duration: 3
      parameters: {demand: 1, leak: 0}
      model:
        states: [level, shadow]
        inputs: [pump]
        outputs: {y: level}
        definitions: {out: sqrt(shadow)}
        dynamics: {level: pump^2 - demand - 0*out, shadow: -leak + out - out^2}
      trim: {solve: {flow: 2}, steady: [level], inputs: {pump: flow}}
      initial-state: {shadow: 1}
      reference: {y: 0}
      limits: {pump: 3}
      controller: {law: linear, funnels: [radius: 1], measures: [level], D: [[-1]]}
      """;

  @Test
  void aRunWithoutTrimOrDomainSaysSoAndDisturbsNoNeighbour() {
    Loop loop = loop(TANK);
    List<Scenario> scenarios =
        List.of(
            Runs.scenario(-1, 0),
            Runs.scenario(4, 0),
            Runs.scenario(16, 0),
            Runs.scenario(1, 2),
            Runs.scenario(2, 0));

    List<RunResult> runs = Runs.all(new Kernel(loop, SolverSettings.ofWidth(4)), scenarios);

    assertThat(runs)
        .map(run -> run.outcome().key())
        .containsExactly("unresolved", "held", "unresolved", "unresolved", "held");
    assertThat(runs.get(0).reason()).startsWith("has no trim: ");
    assertThat(runs.get(2).reason())
        .isEqualTo("has no trim within the stops: pump would have to be 4");
    assertThat(runs.get(3).reason()).contains("the definition 'out' had no finite value");
    assertThat(runs.get(3).steps()).isLessThan(2000);
    assertThat(runs.get(4).trim()[0]).isCloseTo(Math.sqrt(2), within(1e-14));
    assertThat(Runs.bits(runs.get(4)))
        .isEqualTo(Runs.bits(Runs.one(Kernel.scalar(loop), scenarios.get(4))));
  }

  /** The spin grows as e^(4t), and the steps would have to follow each turn. */
  @Test
  void aRunThatTumblesEndsSoon() {
    Loop loop =
        loop(
            """
        duration: 10
        model:
          states: [spin, a, b]
          inputs: [push]
          outputs: {y: spin}
          dynamics: {spin: 4*spin + push, a: spin*b, b: -spin*a}
        initial-state: {spin: 0.1, a: 1}
        reference: {y: 0}
        limits: {push: 0.1}
        controller: {funnels: [radius: 1]}
        """);

    RunResult run = Runs.one(Kernel.scalar(loop), Runs.scenario());

    assertThat(run.outcome()).isEqualTo(Outcome.VIOLATED);
    assertThat(run.reason()).startsWith("tumbled");
    assertThat(run.steps()).isLessThan(10_000);
  }
}
