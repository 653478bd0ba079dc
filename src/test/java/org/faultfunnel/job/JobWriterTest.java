package org.faultfunnel.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.faultfunnel.model.Job;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobWriterTest {
  @ParameterizedTest
  @ValueSource(strings = {"paper", "b737-faults", "b737-uncertain", "admire", "degree-three"})
  void referenceJobsRoundTrip(String name) {
    Job job = JobReader.read(Path.of("src/test/resources/reference", name, "job.yaml"));
    assertThat(JobReader.parse(JobWriter.toYaml(job))).isEqualTo(job);
  }
}
