package org.faultfunnel.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faultfunnel.job.reader.JobReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The linearisation at a corner of sat, min, max, abs or a table. */
class CornersTest {
  private static final String DEAD_ZONE = "aileron - sat(aileron, play)";

  /** Each is the aileron itself at play = 0, and the loop's roots are those of s² + 1.5 s − 30. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        DEAD_ZONE,
        "max(aileron - play, 0) + min(aileron + play, 0)",
        "max(0, aileron - play) - max(0, -aileron - play)",
        "aileron + (abs(aileron - play) - abs(-aileron - play))/2",
        "aileron + sat(roll, play)"
      })
  void aDeadZoneOfNoWidthIsALine(String effect) throws IOException {
    LoopStability stability = of(continuous().replace(DEAD_ZONE, effect));
    assertThat(stability.gainRange()).isNull();
    assertThat(stability.growth().orElseThrow())
        .isCloseTo(-0.75 + Math.sqrt(0.75 * 0.75 + 30), within(1e-9));
    assertThat(stability.doubts()).isEmpty();
    assertThat(stability.openInputs()).isEmpty();
  }

  @Test
  void aRealDeadZoneOpensTheLoop() throws IOException {
    assertThat(of(job()).gainRange()).isNull();
    assertThat(of(job().replace("nominal: 0}", "nominal: 0.001}")).openInputs())
        .containsExactly("aileron");
    String inLaw = job().replace("5*(roll - reference_roll)", "'5*(roll - sat(roll, 0.01))'");
    assertThat(of(inLaw + "servos: [{actuator: aileron, lag: 0.1}]").openInputs())
        .containsExactly("aileron");
  }

  @ParameterizedTest
  @ValueSource(strings = {"max(aileron, play)", "1e-8*abs(aileron + play)", "bent(aileron + play)"})
  void sidesThatDifferAreNamed(String effect) throws IOException {
    String table =
        effect.contains("bent")
            ? "tables: {bent: {breakpoints: [-1, 0, 1], values: [-1, 0, 3]}}"
            : "";
    assertThat(of(continuous().replace(DEAD_ZONE, effect) + table).doubts())
        .singleElement()
        .asString()
        .contains("a corner in aileron", "different slopes");
  }

  private static String job() throws IOException {
    return Files.readString(Path.of("src/test/resources/inputs/dead-zone/job.yaml"));
  }

  private static String continuous() throws IOException {
    return job().replaceAll("computer:.*", "");
  }

  private static LoopStability of(String job) {
    return LoopStability.of(JobReader.parse(job).loop()).orElseThrow();
  }
}
