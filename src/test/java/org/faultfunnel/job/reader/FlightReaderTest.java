package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.job.Job;
import org.faultfunnel.reference.ReferenceCase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FlightReaderTest {
  private static final Path INPUTS = Path.of("src/test/resources/job/flight");

  @ParameterizedTest
  @MethodSource("org.faultfunnel.reference.ReferenceCase#ofFlight")
  void aStoredJobIsTheSameJob(ReferenceCase example) {
    Job job = example.job();

    assertThat(JobReader.parse(JobWriter.toYaml(job))).isEqualTo(job);
  }

  @Test
  void servosWrittenAsStatesPointToTheirKey() {
    assertThatThrownBy(() -> JobReader.read(INPUTS.resolve("gust-with-servo-lag.yaml")))
        .hasMessageContainingAll("gust-with-servo-lag.yaml:11: ", "'servos'");
  }

  @Test
  void unequalDegreesGetGroupsThatCanBePasted() throws IOException {
    String job = Files.readString(INPUTS.resolve("mixed-relative-degree.yaml"));
    String message = catchThrowable(() -> JobReader.parse(job)).getMessage();
    String groups = message.substring(message.indexOf("groups:"));

    Loop loop =
        JobReader.parse(job.replaceFirst("controller: .*", "controller:\n  " + groups)).loop();

    assertThat(loop.controller().degrees()).containsExactly(1, 2);
  }

  @Test
  void anOutputInNoGroupIsNamed() throws IOException {
    String job = Files.readString(INPUTS.resolve("mixed-relative-degree.yaml"));

    assertThatThrownBy(
            () ->
                JobReader.parse(
                    job.replaceFirst(
                        "controller: .*",
                        "controller: {groups: [{outputs: [V], funnels: [radius: 1]}]}")))
        .hasMessageContainingAll("job.yaml:11: ", "theta", "no group");
  }

  @Test
  void tooManyMonitorsOrStreamsAreRefusedAtTheFirstBeyond() {
    String wind = "{axis: lateral, sigma: 1, length: 1, airspeed: 1}";

    assertThatThrownBy(() -> JobReader.parse(SampleJobs.CART + "monitors:\n" + entries("x")))
        .hasMessageContainingAll("job.yaml:130: ", "monitors", "100");
    assertThatThrownBy(() -> JobReader.parse(SampleJobs.CART + "turbulence:\n" + entries(wind)))
        .hasMessageContainingAll("job.yaml:130: ", "streams", "100");
  }

  private static String entries(String value) {
    return IntStream.range(0, 200)
        .mapToObj(i -> "  m" + i + ": " + value + "\n")
        .collect(Collectors.joining());
  }
}
