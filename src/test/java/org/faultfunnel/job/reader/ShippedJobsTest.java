package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.reference.ReferenceCase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is shown for a reference job holds for the shipped one only while the two are the same. */
class ShippedJobsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper",
        "b737-faults",
        "b737-uncertain",
        "admire",
        "b737-flight",
        "speed-and-pitch",
        "admire-flight",
        "rcam",
        "rcam-pid",
        "b737-lqi"
      })
  void equalsItsReferenceJobAndNamesItsSource(String name) {
    Job shipped = JobReader.read(Path.of("jobs", name + ".yaml"));
    Job reference = ReferenceCase.named(name).job();
    assertThat(shipped)
        .usingRecursiveComparison()
        .ignoringFields("loop.plant.source", "requirements", "units")
        .isEqualTo(reference);
    assertThat(shipped.loop().plant().source()).isNotBlank();
    assertThat(shipped.requirements()).isNotEmpty();
    assertThat(JobReader.parse(JobWriter.toYaml(shipped))).isEqualTo(shipped);
  }
}
