package org.faultfunnel.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faultfunnel.job.yaml.Assignment;
import org.faultfunnel.store.file.JobFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IdleParametersTest {
  @Test
  void aDelayThatIsSetToANumberLeavesTheLatencyIdle() {
    String job = "jobs/b737-flight.yaml";

    assertThat(IdleParameters.of(JobFiles.read(job))).isEmpty();
    assertThat(
            IdleParameters.of(JobFiles.read(job, List.of(Assignment.parse("computer.delay=0.05")))))
        .containsExactly("latency");
  }

  @Test
  void aParameterActsThroughDefinitionsAndRequirements(@TempDir Path folder) throws IOException {
    String job =
        """
        format: 1
        name: Cart
        model:
          name: cart
          states: [x]
          inputs: [motor]
          definitions: {inner: drag * x, outer: 2 * inner, spare: in_spare * x}
          dynamics: {x: motor - outer}
          outputs: {y: x}
        parameters:
          drag: {uniform: [1, 2]}
          in_spare: {uniform: [1, 2]}
          allowed: {uniform: [1, 2]}
          gain: 3
          nowhere: 1
        duration: 1
        reference: {y: sin(t)}
        controller:
          law: formulas
          commands: {motor: gain * (reference_y - x)}
          funnels: [{radius: 1}]
        requirements:
          - {name: Gentle, holds: input_peak_motor < allowed, failure-probability: 0.1}
        """;
    Path file = Files.writeString(folder.resolve("job.yaml"), job);

    assertThat(IdleParameters.of(JobFiles.read(file.toString())))
        .containsExactlyInAnyOrder("in_spare", "nowhere");
  }
}
