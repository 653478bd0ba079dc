package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kernel against the reference simulator, for r = 2 and q = 2 > p with a moving L. */
class MovingWeightTest {
  private static final String JOB =
      """
      format: 1
      duration: 4
      model:
        states: [x, v, z]
        inputs: [first, second, third]
        outputs: [y]
        A: [[0, 1, 0], [-1, -0.5, 0.4], [1, 0.3, -2]]
        B: [[0, 0, 0], [1, 0.5, 0.8], [0.2, 1, -0.5]]
        C: [[1, 0, 0]]
      reference: {y: 0.5*sin(t)}
      controller: {weight: %s, funnels: [radius: 1, radius: 2]}
      faults:
        - {actuator: first, type: decay, time: 1.5, remaining: 0.4, sharpness: 2}
        - {actuator: third, type: lock, time: 3}
      """;
  private static final String MIXING = "mixing: [[1, 0.2*sin(t), 0], [0, 1, 0.1], [0.3, 0, 1]]";

  @ParameterizedTest
  @ValueSource(strings = {"normal-form", "gamma-transpose"})
  void agreesWithAndWithoutMixing(String weight) {
    for (String mixing : new String[] {"", MIXING}) {
      Loop loop = JobReader.parse(JOB.formatted(weight) + mixing).loop();
      RunResult actual = Runs.one(Kernel.scalar(loop), Runs.draw(loop, 1).get(0));
      RunResult expected = new ReferenceSimulator(loop).simulate(actual.scenario());
      assertThat(expected.outcome()).isEqualTo(Outcome.HELD);
      assertThat(AccuracyContract.misses(ResultSchema.of(loop), expected, actual)).isEmpty();
    }
  }
}
