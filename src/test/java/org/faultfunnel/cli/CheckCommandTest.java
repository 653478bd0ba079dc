package org.faultfunnel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The aircraft's figures were computed independently of this code. */
class CheckCommandTest {
  private static final String BOEING =
      "model: "
          + model("b737-lateral")
          + "\nreference: {roll: 0, yaw: 0}\ncontroller: {funnels: [radius: 1, radius: 1]}\n";
  private static final String ADMIRE =
      "model: "
          + model("admire")
          + "\nreference: {p: 0, q: 0, r: 0}\ncontroller: {funnels: [radius: 1]}\n";

  @TempDir Path folder;

  @Test
  void boeingNeedsOneRudderAndOneAileron() throws IOException {
    assertThat(check(BOEING).expecting(0).out())
        .contains(
            "r = 2",
            "B L = 2",
            "-0.134599",
            "α = 0.0661738",
            "{rudder1, rudder2}\n  {aileron1, aileron2}\n\n");
    assertThat(check(BOEING + loss("rudder2, aileron2")).expecting(0).out())
        .contains("α = 0.0330869");
    assertThat(check(BOEING + loss("rudder1, rudder2")).expecting(1).out()).contains("rank 1 of 2");
  }

  @Test
  void saysWhenAlphaIsFirstLost() throws IOException {
    String locks = "faults: [{actuator: [rudder1, rudder2], type: lock, time: 3}]";
    assertThat(check(BOEING + locks).expecting(1).out()).contains("α = 0 at t = 3 s");
  }

  @Test
  void admireHasTwoStableZeros() throws IOException {
    JsonNode json = new ObjectMapper().readTree(check(ADMIRE, "--json").expecting(0).out());
    assertThat(json.get("relative_degree").asInt()).isEqualTo(1);
    assertThat(json.get("q").asInt()).isEqualTo(5);
    assertThat(json.at("/gamma/2/6").asDouble()).isEqualTo(-1.838);
    assertThat(json.at("/zero_dynamics/0/0").asDouble()).isCloseTo(-0.173395, within(5e-7));
    assertThat(json.at("/zero_dynamics/1/0").asDouble()).isCloseTo(-0.913978, within(5e-7));
  }

  @Test
  void aWeakRudderLetsTheCommandsIntoAdmiresZeroDynamics() throws IOException {
    String weak = "faults: [{actuator: rudder, type: custom, gain: 0.3, adds: 0}]";
    assertThat(check(ADMIRE + weak).expecting(1).out())
        .contains("-0.198962, -0.913978")
        .containsPattern("FAILS .* N K = 0");
  }

  @Test
  void eachUnsuitablePlantIsToldItsCause() throws IOException {
    assertThat(check(single("[[0, 1], [1, 2]]")).expecting(1).out()).contains("not minimum phase");
    String two =
        """
        model: {states: [a, b], inputs: %s, outputs: [y, z], A: [[0, 1], [0, 0]], B: %s, C: [[1, 0], [0, 1]]}
        reference: {y: 0, z: 0}
        controller: {funnels: [radius: 1]}
        """;
    assertThat(check(two.formatted("[v]", "[[0], [1]]")).expecting(2).err())
        .contains("fewer inputs");
    assertThat(check(two.formatted("[v, w]", "[[0, 0], [1, 2]]")).expecting(2).err())
        .contains("has rank 1", "cannot steer the outputs independently");
    assertThat(
            check(
                    two.formatted("[v, w]", "[[0, 0], [1, 2]]")
                        .replace("C: [[1, 0], [0, 1]]", "C: [[1, 0], [0, 0]]"))
                .expecting(2)
                .err())
        .contains("no input reaches output 2");
  }

  @Test
  void aGrowingDisturbanceIsOnlyAWarning() throws IOException {
    String stable = single("[[0, 1], [1, -2]]");
    assertThat(check(stable + "disturbance: {a: 0.1*b}").expecting(0).out())
        .contains("looks unbounded");
    assertThat(check(stable + "disturbance: {a: tanh(b) + sin(t)}").expecting(0).out())
        .doesNotContain("warning");
  }

  private static String single(String a) {
    return "model: {states: [a, b], inputs: [v], outputs: [y], B: [[1], [0]], C: [[1, 0]], A: "
        + a
        + "}\nreference: {y: sin(t)}\ncontroller: {funnels: [radius: 1]}\n";
  }

  private static String loss(String actuators) {
    return "faults: [{actuator: [" + actuators + "], type: loss, time: {uniform: [2, 4]}}]";
  }

  private static Path model(String name) {
    return Path.of("src/test/resources/reference/models", name + ".yaml").toAbsolutePath();
  }

  private Invocation check(String keys) throws IOException {
    return Invocation.withoutSpark("check", write(keys));
  }

  private Invocation check(String keys, String option) throws IOException {
    return Invocation.withoutSpark("check", write(keys), option);
  }

  private Path write(String keys) throws IOException {
    return Files.writeString(folder.resolve("job.yaml"), "format: 1\nduration: 10\n" + keys);
  }
}
