package org.faultfunnel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.reference.ReferenceCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The kernel against results that CVODE computed from separately written equations. */
class AccuracyTest {
  static List<ReferenceCase> cases() {
    return Stream.concat(ReferenceCase.all().stream(), ReferenceCase.ofFlight().stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void meetsTheContract(ReferenceCase reference) {
    Kernel kernel = Kernel.scalar(reference.job().loop());

    assertThat(reference.disagreements(Runs.all(kernel, reference.scenarios()))).isEmpty();
  }

  @Test
  void thePapersRunFollowsFromBuiltInFaults() throws IOException {
    Loop loop =
        JobReader.parse(
                """
        format: 1
        name: The paper's run
        model:
        %s
        duration: 10
        reference: {roll: 2*sin(t), yaw: cos(t)}
        controller:
          funnels: [radius: 5*exp(-t) + 0.1, radius: 2.5*exp(-t/2) + 0.1]
        faults:
          - {actuator: rudder2, type: decay, time: 3, remaining: 0.5}
          - {actuator: rudder2, type: saturation, time: 6, level: 1}
          - {actuator: aileron2, type: loss, time: 7}
        sampling: {runs: 1}
        """
                    .formatted(
                        Files.readString(
                                Path.of("src/test/resources/reference/models/b737-lateral.yaml"))
                            .indent(2)))
            .loop();

    assertThat(
            ReferenceCase.named("paper")
                .disagreements(Runs.all(Kernel.scalar(loop), Runs.draw(loop, 1))))
        .isEmpty();
  }
}
