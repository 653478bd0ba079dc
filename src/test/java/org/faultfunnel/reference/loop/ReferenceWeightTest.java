package org.faultfunnel.reference.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Law;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.faultfunnel.sampling.Sampler;
import org.faultfunnel.simulation.Kernel;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Γ = [1 1 0; 0 2 2], and half of the command b is delivered. Expected values by hand. */
class ReferenceWeightTest {
  private static final String JOB =
      """
      duration: 3
      parameters: {power: {uniform: [1.5, 3], nominal: 2}}
      model: {states: [x1, x2], inputs: [a, b, c], outputs: [y1, y2], A: [[0, 0], [0, 0]], B: [[1, 1, 0], [0, power, power]], C: [[1, 0], [0, 1]]}
      reference: {y1: sin(t), y2: 1 - cos(t)}
      controller: {funnels: [radius: 1], weight: %s, weight-scale: 3}
      faults: [{actuator: b, type: custom, gain: 0.5}]
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gamma-transpose                  | 3 0 3 6 0 6
          pseudoinverse                    | 2 -0.5 1 0.5 -1 1
          normal-form                      | 2.5 -0.25 1 0.5 -0.5 1.25
          [[1, 0], [0, power], [0.5, 0.5]] | 3 0 0 6 1.5 1.5
          """)
  void computesEachWeightFromTheNominalPlant(String weight, String entries) {
    Loop loop = loop(weight);
    LoopInstance drawn = LoopInstance.of(loop, new double[] {2.7});
    List<Actuator> actuators =
        IntStream.range(0, 3)
            .mapToObj(i -> new Actuator(drawn, i, List.of(), new StateVector(), 1))
            .toList();
    assertThat(
            MathArrays.concatenate(
                new ReferenceWeight(
                        loop, (Law.OfFunnels) loop.controller().law(), actuators, new Mixing(drawn))
                    .at(1)))
        .containsExactly(
            Arrays.stream(entries.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-14));
  }

  /** The kernel is given the rule's K written out, first right and then with one entry 5 % off. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gamma-transpose | [[%s*1, 0], [1, 2], [0, 2]]
          pseudoinverse   | [[%s*2/3, -1/6], [1/3, 1/6], [-1/3, 1/3]]
          normal-form     | [[%s*5/6, -1/12], [1/3, 1/6], [-1/6, 5/12]]
          """)
  void theContractCatchesAKernelWithAWrongWeight(String rule, String written) {
    Loop loop = loop(rule);
    Scenario scenario = new Sampler(loop, 1).draw(0);
    RunResult reference = new ReferenceSimulator(loop).simulate(scenario);
    Function<String, List<String>> misses =
        factor ->
            AccuracyContract.misses(
                ResultSchema.of(loop),
                reference,
                Kernel.scalar(loop(written.formatted(factor)))
                    .simulate(List.of(scenario).iterator())
                    .next());
    assertThat(misses.apply("1")).isEmpty();
    assertThat(misses.apply("1.05")).isNotEmpty();
  }

  private static Loop loop(String weight) {
    return JobReader.parse(JOB.formatted(weight)).loop();
  }
}
