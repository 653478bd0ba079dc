package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.faultfunnel.job.reader.JobReader;
import org.faultfunnel.model.Loop;
import org.faultfunnel.model.scenario.Scenario;
import org.faultfunnel.reference.ReferenceSimulator;
import org.faultfunnel.sampling.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckWarningsTest {
  private static final Path INPUTS = Path.of("src/test/resources/inputs");

  @TempDir Path folder;

  /** 1.4 + 0.4 sin(a) = 1.6 at 30°. */
  @Test
  void namesTheTableThatTheTrimLiesBeyond() throws IOException {
    Path job = INPUTS.resolve("trim-beyond-table/job.yaml");
    assertThat(check(job))
        .contains(
            "table 'lift'", "in 8 of 8 drawn runs", "starts at 30, and they go from -5 to 15");
    JsonNode table = new ObjectMapper().readTree(check(job, "--json")).at("/beyond_tables/0");
    assertThat(table.get("table").asText()).isEqualTo("lift");
    assertThat(table.get("nominal_argument").asDouble()).isCloseTo(30, within(1e-8));
    assertThat(table.get("runs_beyond").asInt()).isEqualTo(8);
  }

  /** The table ends where the need is 1.4 + 0.4 sin(15°). */
  @Test
  void countsTheRunsThatLeaveATableAsBothSimulatorsDo() throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"),
            Files.readString(INPUTS.resolve("trim-beyond-table/job.yaml"))
                .replace("[1.55, 1.7], nominal: 1.6", "[1.4, 1.6], nominal: 1.4")
                .replace("runs: 8", "runs: 24"));
    Loop loop = JobReader.read(job).loop();
    Sampler sampler = new Sampler(loop, JobReader.read(job).sampling().seed());
    int beyond = 0;
    for (int run = 0; run < 24; run++) {
      Scenario scenario = sampler.draw(run);
      boolean leaves = scenario.values()[0] > 1.4 + 0.4 * Math.sin(Math.toRadians(15));
      assertThat(new ReferenceSimulator(loop).simulate(scenario).wasBeyondTable(0))
          .isEqualTo(leaves);
      beyond += leaves ? 1 : 0;
    }
    assertThat(beyond).isBetween(1, 23);
    assertThat(check(job)).contains("in " + beyond + " of 24 drawn").doesNotContain("starts at");
  }

  @Test
  void aDeadZoneIsNeverCalledStable() throws IOException {
    Path job = INPUTS.resolve("dead-zone/job.yaml");
    assertThat(check(job)).contains("unstable at every gain");
    Path continuous =
        Files.writeString(
            folder.resolve("job.yaml"), Files.readString(job).replaceAll("computer:.*", ""));
    assertThat(check(continuous)).contains("real part +4.78 1/s");
    assertThat(check(job, "--set", "parameters.play.nominal=0.001"))
        .contains("aileron is open at the trim")
        .doesNotContain("is stable.");
  }

  @Test
  void saysThatAFixedValueIsNotTheNominalOne() {
    assertThat(check(INPUTS.resolve("dead-zone/job.yaml"), "--set", "parameters.play=0.001"))
        .containsPattern("Warning: .*play");
  }

  private static String check(Path job, String... options) {
    return Invocation.withoutSpark(
            Stream.concat(Stream.of("check", job), Stream.of(options)).toArray())
        .expecting(0)
        .out();
  }
}
