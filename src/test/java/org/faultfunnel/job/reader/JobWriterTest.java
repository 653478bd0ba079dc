package org.faultfunnel.job.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.codec.digest.DigestUtils;
import org.faultfunnel.job.writer.JobDifferences;
import org.faultfunnel.job.writer.JobWriter;
import org.faultfunnel.model.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobWriterTest {
  private static final Job CAR = JobReader.parse(SampleJobs.CAR);

  @ParameterizedTest
  @ValueSource(strings = {"paper", "b737-faults", "b737-uncertain", "admire", "degree-three"})
  void referenceJobsRoundTrip(String name) {
    assertRoundTrip(JobReader.read(SampleJobs.reference(name)));
  }

  @Test
  void rarerFormsRoundTrip() {
    String parameters =
        """
        parameters:
          "null": 1e-9
          крен: {exponential: 2, within: [-.inf, 3]}
          a: {triangular: [0, 1, 3], nominal: 2}
          b: {choice: [3, 1e20]}
          c: {beta: [0.5, 2], within: [0.1, 0.9]}\
        """;
    assertRoundTrip(
        JobReader.parse(
            SampleJobs.cart(
                "parameters:", parameters,
                "-drag]", "\"-max(drag, крен)\"]",
                "{x: 0}", "{x: \"null\", v: -0}",
                "pseudoinverse", "[[a], [1/3]]\n  weight-scale: 0.1\n  gain-limit: 1e6",
                "{left: 5}", "{left: [-.inf, 2], right: [-pi, 1]}",
                "level: 1",
                    "level: 1\n    name: 'no'\n  - {actuator: right, type: custom, adds: u^3}",
                "{runs: 100}", "{seed: -7}\nmixing: [[1, 0], [\"a*step(2, 3)\", 1]]")));
  }

  @Property(seed = "1", tries = 200)
  void anyTitleRoundTrips(@ForAll("titles") String title) {
    assertRoundTrip(new Job(title, CAR.loop(), CAR.sampling(), CAR.requirements()));
  }

  @Provide
  Arbitrary<String> titles() {
    return Arbitraries.oneOf(
        Arbitraries.strings().ofMaxLength(8),
        Arbitraries.strings()
            .withChars("a :#'\"\\\n\t-~,\u0085\u00a0\u0308\u202f\u2028\ufeff")
            .ofMaxLength(5));
  }

  @Test
  void writesForPeople() {
    assertThat(JobWriter.toYaml(JobReader.parse(SampleJobs.CART)))
        .contains(
            "parameters:\n  drag: {uniform: [0.5, 1.5], nominal: 1}\n",
            "  A:\n    - [0, 1]\n    - [0, -drag]\n",
            "reference:\n  y: 1 - cos(t)\n",
            "limits:\n  left: 5\nfaults:\n  - actuator: left\n    type: saturation\n")
        .doesNotContain("initial-state");
  }

  /** The hashes in a manifest are of this text, so another spelling would change them. */
  @ParameterizedTest
  @ValueSource(strings = {"ambiguous-name", "plain", "round-off", "stratified", "table"})
  void aReleasedJobIsSpelledAsTheReleaseSpelledIt(String name) throws IOException {
    Path folder = Path.of("src/test/resources/golden/release-0.1.0", name);
    String stored = Files.readString(folder.resolve("job.yaml"));
    Job job = JobReader.parseStored(stored);
    assertThat(JobWriter.toYaml(job)).isEqualTo(stored);
    assertThat(folder.resolve("manifest.json"))
        .content()
        .contains(DigestUtils.sha256Hex(JobDifferences.essence(job)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"no", "On", "NULL", "~", "1_000", "0o17", "1:30", "2001-01-01", "<<", "="})
  void aTitleThatSomeReaderTakesForNoTextIsQuoted(String title) {
    assertThat(JobWriter.toYaml(new Job(title, CAR.loop(), CAR.sampling(), List.of())))
        .contains("\nname: \"" + title + "\"\n");
  }

  private static void assertRoundTrip(Job job) {
    assertThat(JobReader.parse(JobWriter.toYaml(job))).isEqualTo(job);
  }
}
