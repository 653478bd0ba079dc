package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.faultfunnel.job.BadInputException;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class JobRefusalsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/job/refusals.txt", delimiter = '|', quoteCharacter = '`')
  void namesTheLineAndTheCause(String old, String replacement, int line, String cause) {
    assertRefused(SampleJobs.cart(old, replacement.replace("\\n", "\n")), line, cause);
  }

  @Test
  void refusesFewerInputsThanOutputs() {
    assertRefused(
        SampleJobs.cart(
            "[y]", "[y, z, w]", "[[1, 0]]", "[[1, 0], [1, 0], [1, 0]]", "{y:", "{z: 0, w: 0, y:"),
        5,
        "fewer inputs (2) than outputs (3)");
  }

  @Test
  void refusesAParameterThatACustomFaultWouldHide() {
    assertRefused(
        SampleJobs.cart(
            "parameters:",
            "parameters:\n  u: 1",
            "faults:",
            "faults:\n  - {actuator: left, type: custom}"),
        24,
        "rename the parameter or signal 'u'");
  }

  @Test
  void judgesADisturbanceAsAWhole() {
    String cancelling = "disturbance: {car_speed: 0.3*tanh(mass), mass_speed: -tanh(mass)*3/10}";
    assertThat(JobReader.parse(SampleJobs.CAR + cancelling).loop().disturbance().get(1).names())
        .containsExactly("mass");
    assertRefused(SampleJobs.CAR + cancelling.replace("/10", "/10.001"), 14, "(P2)");
    assertRefused(SampleJobs.CAR + cancelling.replace("/10", "/10*share"), 14, "when share = ");
  }

  @Test
  void refusesTextThatIsNoJob() {
    assertRefused("```yaml\nformat: 1\n```\n", 1, "Markdown fences");
    assertRefused("# nothing\n", 1, "empty");
    assertRefused("run,time\n0,1\n", 1, "'key: value'");
    assertRefused("name: Cart\nstates: [x]\n", 2, "a model, not a job");
    assertRefused("model:\n\tname: Cart\n", 2, "spaces, not tabs");
    assertRefused("format: 1\nname: \u001a\n", 2, "U+001A");
    assertRefused("[".repeat(100_000), 1, "nested more than 50");
  }

  @Test
  void namesTheFileThatHoldsTheMistake(@TempDir Path folder) throws IOException {
    Path job = Files.writeString(folder.resolve("job.yaml"), "duration: 1\nmodel: crat.yaml\n");
    Files.writeString(folder.resolve("cart.yaml"), "name: Cart\nstates: [x]\nF: [[1]]\n");
    assertThatThrownBy(() -> JobReader.read(job))
        .hasMessageStartingWith(job + ":2: model: " + folder.resolve("crat.yaml"))
        .hasMessageContaining("Did you mean 'cart.yaml'?");
    Files.move(folder.resolve("cart.yaml"), folder.resolve("crat.yaml"));
    assertThatThrownBy(() -> JobReader.read(job))
        .hasMessageStartingWith(folder.resolve("crat.yaml") + ":3: unknown key 'F'");
    assertThatThrownBy(() -> JobReader.read(folder)).hasMessageContaining("this is a folder");
  }

  @Property(seed = "1", tries = 1000)
  void anyDamageGivesAJobOrALocatedError(@ForAll("damaged") String yaml) {
    Job job;
    try {
      job = JobReader.parse(yaml);
    } catch (BadInputException e) {
      assertThat(e.getMessage()).containsPattern("^job\\.yaml:\\d+: ");
      return;
    }
    assertThat(JobReader.parse(JobWriter.toYaml(job))).isEqualTo(job);
  }

  @Provide
  Arbitrary<String> damaged() {
    String cart = SampleJobs.CART;
    return Combinators.combine(
            Arbitraries.of(IntStream.range(0, cart.length() - 3).boxed().toList()),
            Arbitraries.of(0, 1, 3),
            Arbitraries.of(
                "|-|0|e300|[|]|{|}|,|:|\n| |#|&a |*a|!|!!set |?|~|\"|\"\\x|<<: |t".split("\\|")))
        .as((at, cut, added) -> cart.substring(0, at) + added + cart.substring(at + cut));
  }

  private static void assertRefused(String yaml, int line, String cause) {
    assertThatThrownBy(() -> JobReader.parse(yaml))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("job.yaml:" + line + ": ")
        .hasMessageContaining(cause);
  }
}
