package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.FaultField;
import org.faultfunnel.model.FaultType;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.result.AccuracyContract;
import org.faultfunnel.result.Outcome;
import org.faultfunnel.result.ResultSchema;
import org.faultfunnel.result.RunResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each fault type, present and future, to the places that must know it. */
class FaultTypesTest {
  /** The weight of the normal form makes the commands depend on the fault's share of L too. */
  @ParameterizedTest
  @EnumSource(FaultType.class)
  void theReferenceSimulatorAgreesOnItsEquationStageAndShare(FaultType type) {
    String fields =
        type.fields().stream()
            .map(field -> field.key() + (field == FaultField.SHARPNESS ? ": 3" : ": 0.4"))
            .collect(Collectors.joining(", "));
    Loop loop =
        JobReader.parse(
                """
        duration: 2
        model: {states: [x], inputs: [left, right], outputs: [y], A: [[-1]], B: [[1, 1]], C: [[1]]}
        reference: {y: 3*sin(t)}
        controller: {weight: normal-form, funnels: [radius: 2]}
        limits: {left: 0.7}
        faults: [{actuator: left, type: %s, %s}]
                """
                        .formatted(type.key(), fields)
                    + (type == FaultType.SLOWDOWN ? "servos: [{actuator: left, lag: 0.3}]" : ""))
            .loop();
    Scenario scenario = Runs.draw(loop, 1).get(0);

    RunResult expected = new ReferenceSimulator(loop).simulate(scenario);

    assertThat(expected.outcome()).isEqualTo(Outcome.HELD);
    assertThat(
            AccuracyContract.misses(
                ResultSchema.of(loop), expected, Runs.one(Kernel.scalar(loop), scenario)))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource(FaultType.class)
  void theManualAndTheSchemaKnowIt(FaultType type) {
    assertThat(Path.of("docs/job-file.md"))
        .content(StandardCharsets.UTF_8)
        .contains("| `" + type.key() + "` |");
    assertThat(Path.of("conf/job.schema.json"))
        .content(StandardCharsets.UTF_8)
        .contains("#/definitions/" + type.key());
  }
}
